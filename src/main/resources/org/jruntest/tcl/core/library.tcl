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
    global auto_execs
    if {[info exists auto_execs($name)]} {
        return $auto_execs($name)
    }
    set candidates [list $name]
    if {![string match */* $name]} {
        set folders [expr {[info exists ::env(PATH)] ? [split $::env(PATH) :] : {}}]
        set candidates [lmap folder $folders {
            file join [expr {$folder eq "" ? "." : $folder}] $name
        }]
    }
    foreach candidate $candidates {
        if {[file executable $candidate] && ![file isdirectory $candidate]} {
            return [set auto_execs($name) [list $candidate]]
        }
    }
    set auto_execs($name) ""
}

proc ::auto_reset {} {
    unset -nocomplain ::auto_execs ::auto_index ::tcl::auto_oldpath
}

# Reads the tclIndex files along auto_path, unless that is unchanged. Earlier folders win.
proc ::auto_load_index {} {
    upvar #0 ::tcl::auto_oldpath indexed_path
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

# The names under which auto_index may list a command that is called in the namespace.
proc ::auto_qualify {cmd namespace} {
    set qualified [regsub -all {::+} $cmd :: cmd]
    if {[string match ::* $cmd]} {
        return [list [expr {$qualified > 1 ? $cmd : [string range $cmd 2 end]}]]
    }
    set global [expr {$qualified ? "::$cmd" : $cmd}]
    if {$namespace eq "::"} {list $global} else {list ${namespace}::$cmd $global}
}

proc ::auto_import {pattern} {
    global auto_index
    auto_load_index
    foreach wanted [auto_qualify $pattern [uplevel 1 {::namespace current}]] {
        foreach name [array names auto_index $wanted] {
            if {[namespace which $name] eq ""
                    && [namespace qualifiers $name] eq [namespace qualifiers $wanted]} {
                uplevel #0 $auto_index($name)
            }
        }
    }
}

# Reads the pkgIndex.tcl files in and just below the folders of auto_path, and of those that the
# files add to it. Earlier folders win.
proc ::tclPkgUnknown {name args} {
    global auto_path env
    set searched {}
    set read {}
    while {[info exists auto_path]} {
        set waiting [lmap folder $auto_path {if {$folder in $searched} continue; set folder}]
        if {![llength $waiting]} {
            break
        }
        set folder [lindex $waiting end]
        lappend searched $folder
        if {[catch {glob -nocomplain -directory $folder */pkgIndex.tcl pkgIndex.tcl} indexes]} {
            continue
        }
        foreach index $indexes {
            if {![dict exists $read $index] && [file readable $index]} {
                dict set read $index {}
                # A frame of its own keeps the file's variables apart from these.
                if {[catch {apply {{dir file} {global auto_path env; source $file}} \
                        [file dirname $index] $index} reason]} {
                    tclLog "error reading package index file $index: $reason"
                }
            }
        }
    }
}

# Modules: packages that are one file, NAME-VERSION.tm.

proc ::tcl::tm::path {subcommand args} {
    variable paths
    if {![info exists paths]} {
        set paths {}
        ::tcl::tm::Defaults
    }
    switch -- [::tcl::prefix match -message subcommand {add list remove} $subcommand] {
        list {
            if {[llength $args]} {
                return -code error {wrong # args: should be "::tcl::tm::path list"}
            }
            return $paths
        }
        remove {set paths [lmap path $paths {if {$path in $args} continue; set path}]}
        add {
            set extended $paths
            foreach new $args {
                if {$new eq "" || $new in $extended} {
                    continue
                }
                foreach old $extended {
                    if {[string first $new/ $old] == 0} {
                        return -code error "$new is ancestor of existing module path $old."
                    } elseif {[string first $old/ $new] == 0} {
                        return -code error "$new is subdirectory of existing module path $old."
                    }
                }
                set extended [linsert $extended 0 $new]
            }
            set paths $extended
        }
    }
    return
}

proc ::tcl::tm::roots {paths} {
    foreach root $paths {
        foreach folder {8.6 8.5 8.4 8.3 8.2 8.1 8.0 site-tcl} {
            ::tcl::tm::path add [file normalize [file join $root tcl8 $folder]]
        }
    }
}

# An installed Tcl's modules come last, for those that jruntest lacks.
proc ::tcl::tm::Defaults {} {
    if {[interp issafe]} {
        return
    }
    ::tcl::tm::path add /usr/share/tcltk/tcl8.6/tcl8
    ::tcl::tm::roots {/usr/share/tcltk /usr/lib /usr/lib/tcltk}
    if {[info exists ::tcl_library]} {
        ::tcl::tm::path add [file join $::tcl_library modules]
    }
    foreach minor {6 5 4 3 2 1 0} {
        foreach name [list TCL8.${minor}_TM_PATH TCL8_${minor}_TM_PATH] {
            if {[info exists ::env($name)]} {
                ::tcl::tm::path add {*}[split $::env($name) :]
            }
        }
    }
}

# Offers the modules of that name, and asks the next handler unless one of them will do.
proc ::tcl::tm::UnknownHandler {original name args} {
    set stem [string map {:: /} $name]-
    set satisfied 0
    foreach path [::tcl::tm::path list] {
        if {[catch {glob -nocomplain -path $path/$stem {[0-9]*.tm}} files]} {
            continue
        }
        foreach file $files {
            set version [string range [file tail $file] [string length [file tail $stem]] end-3]
            if {[catch {package vcompare $version 0}]} {
                continue
            }
            if {[package ifneeded $name $version] eq ""} {
                package ifneeded $name $version \
                    "[list package provide $name $version];[list source -encoding utf-8 $file]"
            }
            if {![llength $args] || [package vsatisfies $version {*}$args]} {
                set satisfied 1
            }
        }
    }
    if {!$satisfied && $original ne ""} {
        uplevel 1 [list {*}$original $name {*}$args]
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
