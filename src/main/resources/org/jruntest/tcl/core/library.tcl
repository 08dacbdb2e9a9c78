# Procedures of Tcl's standard library. Each is defined when a script first calls it.

proc ::parray {a {pattern *}} {
    upvar 1 $a elements
    if {![array exists elements]} {
        return -code error "\"$a\" isn't an array"
    }
    set keys [lsort [array names elements $pattern]]
    set width [::tcl::mathfunc::max 0 {*}[lmap key $keys {string length ${a}($key)}]]
    foreach key $keys {
        puts stdout [format "%-*s = %s" $width ${a}($key) $elements($key)]
    }
}

proc ::tclLog {string} {
    catch {puts stderr $string}
}

proc ::auto_execok {name} {
    set candidates [list $name]
    if {![string match */* $name]} {
        set folders [expr {[info exists ::env(PATH)] ? [split $::env(PATH) :] : {}}]
        set candidates [lmap folder $folders {
            file join [expr {$folder eq "" ? "." : $folder}] $name
        }]
    }
    foreach candidate $candidates {
        if {[file executable $candidate] && ![file isdirectory $candidate]} {
            return [list $candidate]
        }
    }
}

proc ::auto_reset {} {
    unset -nocomplain ::auto_index ::jruntest::indexed_path
}

# Reads the tclIndex files along auto_path, unless that is unchanged. Earlier folders win.
proc ::jruntest::read_auto_index {} {
    variable indexed_path
    global auto_path auto_index
    if {![info exists auto_path] || ([info exists indexed_path] && $indexed_path eq $auto_path)} {
        return 0
    }
    set indexed_path $auto_path
    foreach dir [lreverse $auto_path] {
        if {[file readable [file join $dir tclIndex]]} {
            source [file join $dir tclIndex]
        }
    }
    return 1
}

# Reads the pkgIndex.tcl files in and just below the folders of auto_path. Earlier folders win.
proc ::tclPkgUnknown {name args} {
    global auto_path
    foreach folder [expr {[info exists auto_path] ? [lreverse $auto_path] : {}}] {
        foreach index [glob -nocomplain -directory $folder */pkgIndex.tcl pkgIndex.tcl] {
            set dir [file dirname $index]
            if {[catch {source $index} reason]} {
                tclLog "error reading package index file $index: $reason"
            }
        }
    }
}

# Word boundaries. Each gives an index into the text, or -1.

proc ::tcl_endOfWord {text start} {
    expr {[regexp -indices -start $start {\w\W} $text found] ? [lindex $found 1] : -1}
}

proc ::tcl_startOfNextWord {text start} {
    expr {[regexp -indices -start $start {\W\w} $text found] ? [lindex $found 1] : -1}
}

proc ::tcl_wordBreakAfter {text start} {
    expr {[regexp -indices -start $start {\w\W|\W\w} $text found] ? [lindex $found 1] : -1}
}

proc ::tcl_wordBreakBefore {text start} {
    set before [string range $text 0 $start]
    expr {[regexp -indices {^.*(?:\w\W|\W\w)} $before found] ? [lindex $found 1] : -1}
}

proc ::tcl_startOfPreviousWord {text start} {
    set before [string range [string range $text 0 $start] 0 end-1]
    expr {[regexp -indices {\m(\w+)\W*$} $before -> word] ? [lindex $word 0] : -1}
}
