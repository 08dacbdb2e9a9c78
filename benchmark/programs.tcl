# Plain Tcl for benchmark/run and for JMH. Each program takes a number of rounds, and gives a checksum.
# As a script: tclsh programs.tcl PROGRAM ROUNDS

proc larger {a {b 0}} {
    if {$a > $b} {return $a}
    return $b
}

proc calls {rounds} {
    set best 0
    for {set i 0} {$i < $rounds} {incr i} {
        set best [larger [larger $i] $best]
    }
    return $best
}

proc arithmetic {rounds} {
    set seed 1
    set sum 0.0
    for {set i 0} {$i < $rounds} {incr i} {
        set seed [expr {($seed * 75 + 74) % 65537}]
        if {$seed & 1} {set sum [expr {$sum + $seed / 4.0}]}
    }
    return $sum
}

proc lists {rounds} {
    set sum 0
    for {set done 0} {$done < $rounds} {incr done 100} {
        set numbers {}
        for {set i 0} {$i < 100} {incr i} {lappend numbers [expr {($done + $i * 37) % 101}]}
        set sorted [lsort -integer $numbers]
        foreach {low high} [lrange $sorted 10 89] {incr sum [expr {$high - $low}]}
        incr sum [lsearch -exact $numbers [lindex $sorted end]]
    }
    return $sum
}

proc arrays {rounds} {
    for {set i 0} {$i < $rounds} {incr i} {
        set key "board,[expr {$i % 500}]"
        if {[info exists seen($key)]} {incr seen($key)} else {set seen($key) 1}
    }
    return [list [array size seen] $seen(board,0)]
}

proc strings {rounds} {
    set sum 0
    for {set i 0} {$i < $rounds} {incr i} {
        set command [format "cc -O%d " [expr {$i % 4}]]
        append command [string map {@ _} "test@$i.c"]
        incr sum [string length [string range $command [string first " " $command] end]]
    }
    return $sum
}

proc patterns {rounds} {
    set sum 0
    for {set i 0} {$i < $rounds} {incr i} {
        set message "src/file.c:$i:7: warning: unused variable 'x$i'"
        if {[regexp {^([^:]+):(\d+):\d+: (warning|error): } $message all file line kind]} {incr sum $line}
        incr sum [regsub -all {'[^']*'} $message NAME plain]
        incr sum [string match *unused* $plain]
    }
    return $sum
}

proc counting {name body} {
    upvar 1 $name count
    incr count
    uplevel 1 $body
}

proc frames {rounds} {
    set count 0
    set sum 0
    for {set i 0} {$i < $rounds} {incr i} {
        counting count {counting count {incr sum $i}}
    }
    return [list $count $sum]
}

if {[info exists argv] && [llength $argv] == 2} {
    puts "$argv: [{*}$argv]"
}
