# Message catalogues, as msgcat(3tcl) describes them. A client is the namespace of a caller.

namespace eval ::msgcat {
    namespace export mc mcexists mcload mclocale mcmax mcmset mcpreferences mcset mcunknown \
        mcflset mcflmset mcloadedlocales mcforgetpackage mcpackageconfig mcpackagelocale

    # client -> locale -> source -> translation
    variable catalog {}
    # option -> client -> value
    variable options {mcfolder {} loadcmd {} changecmd {} unknowncmd {}}
    # Both have the keys "preferred" and "loaded". The second has them for each client with a
    # locale of its own.
    variable shared {preferred {} loaded {}}
    variable private {}
}

proc ::msgcat::Client {} {
    uplevel 2 {::namespace current}
}

proc ::msgcat::Locales {client kind} {
    variable shared
    variable private
    if {[dict exists $private $client]} {
        return [dict get $private $client $kind]
    }
    return [dict get $shared $kind]
}

# The locale, then each less specific one.
proc ::msgcat::Fallbacks {locale} {
    set chain {}
    for {set parts [split $locale _]} {[llength $parts]} {set parts [lrange $parts 0 end-1]} {
        if {[lindex $parts end] ne ""} {
            lappend chain [join $parts _]
        }
    }
    return [lappend chain {}]
}

proc ::msgcat::Without {locales unwanted} {
    lmap locale $locales {if {$locale in $unwanted} continue; set locale}
}

# A list that holds the translation, or an empty one.
proc ::msgcat::Find {client locales source inherit} {
    variable catalog
    for {} {$client ne ""} {set client [expr {$inherit ? [namespace parent $client] : ""}]} {
        foreach locale $locales {
            if {[dict exists $catalog $client $locale $source]} {
                return [list [dict get $catalog $client $locale $source]]
            }
        }
    }
}

proc ::msgcat::Fill {text values} {
    if {[llength $values]} {format $text {*}$values} else {return $text}
}

proc ::msgcat::Store {client locale pairs} {
    variable catalog
    if {[llength $pairs] % 2} {
        return -code error "bad translation list: should be\
            \"mcmset locale {src dest ...}\""
    }
    foreach {source text} $pairs {
        dict set catalog $client [string tolower $locale] $source $text
    }
    return [expr {[llength $pairs] / 2}]
}

proc ::msgcat::Drop {client locales} {
    variable catalog
    if {[dict exists $catalog $client]} {
        dict set catalog $client [dict remove [dict get $catalog $client] {*}$locales]
    }
}

proc ::msgcat::Option {client option} {
    variable options
    if {[dict exists $options $option $client]} {dict get $options $option $client}
}

proc ::msgcat::Notify {client option arguments} {
    set command [Option $client $option]
    if {$command ne "" && [namespace exists $client]
            && [catch {namespace inscope $client $command {*}$arguments} message details] == 1} {
        after 0 [list {*}[interp bgerror {}] $message $details]
    }
}

# Gives the number of files that it read.
proc ::msgcat::Load {client locales} {
    variable reading
    if {![llength $locales]} {
        return 0
    }
    Notify $client loadcmd $locales
    set folder [Option $client mcfolder]
    set count 0
    set outer [expr {[info exists reading] ? [list $reading] : {}}]
    try {
        foreach locale $locales {
            set file [file join $folder [expr {$locale eq "" ? "ROOT" : $locale}].msg]
            if {$folder ne "" && [file exists $file]} {
                set reading $locale
                namespace inscope $client [list ::source -encoding utf-8 $file]
                incr count
            }
        }
    } finally {
        if {[llength $outer]} {lassign $outer reading} else {unset -nocomplain reading}
    }
    return $count
}

proc ::msgcat::LocaleOfFile {} {
    variable reading
    if {![info exists reading]} {
        return -code error "must only be used inside a message catalog loaded with ::msgcat::mcload"
    }
    return $reading
}

proc ::msgcat::Sharing {clients} {
    variable private
    Without [lsort -unique $clients] [dict keys $private]
}

proc ::msgcat::Configure {client option value} {
    variable options
    if {[dict exists $options $option $client] && [Option $client $option] eq $value} {
        return 0
    }
    dict set options $option $client $value
    if {$option in {mcfolder loadcmd}} {
        return [Load $client [Locales $client loaded]]
    }
    return 0
}

proc ::msgcat::mc {src args} {
    variable options
    set client [Client]
    set locales [Locales $client preferred]
    foreach text [Find $client $locales $src 1] {
        return [Fill $text $args]
    }
    if {![dict exists $options unknowncmd $client]} {
        return [uplevel 1 [list ::msgcat::mcunknown [lindex $locales 0] $src {*}$args]]
    } elseif {[Option $client unknowncmd] eq ""} {
        return [Fill $src $args]
    }
    namespace inscope $client [Option $client unknowncmd] [lindex $locales 0] $src {*}$args
}

proc ::msgcat::mcunknown {locale src args} {
    Fill $src $args
}

proc ::msgcat::mcmax {args} {
    ::tcl::mathfunc::max 0 {*}[lmap src $args {string length [uplevel 1 [list ::msgcat::mc $src]]}]
}

proc ::msgcat::mcexists {args} {
    if {![llength $args]} {
        return -code error "wrong # args: should be\
            \"[lindex [info level 0] 0] ?-exactnamespace? ?-exactlocale? src\""
    }
    set flags [lrange $args 0 end-1]
    foreach flag [Without $flags {-exactnamespace -exactlocale}] {
        return -code error "unknown option \"$flag\""
    }
    set client [Client]
    set locales [lrange [Locales $client preferred] 0 [expr {"-exactlocale" in $flags ? 0 : "end"}]]
    llength [Find $client $locales [lindex $args end] [expr {"-exactnamespace" ni $flags}]]
}

proc ::msgcat::mcset {locale src args} {
    if {[llength $args] > 1} {
        return -code error "wrong # args: should be \"[lindex [info level 0] 0] locale src ?dest?\""
    }
    set text [lindex [list $src {*}$args] end]
    Store [Client] $locale [list $src $text]
    return $text
}

proc ::msgcat::mcmset {locale pairs} {
    Store [Client] $locale $pairs
}

proc ::msgcat::mcflset {src args} {
    uplevel 1 [list ::msgcat::mcset [LocaleOfFile] $src {*}$args]
}

proc ::msgcat::mcflmset {pairs} {
    Store [Client] [LocaleOfFile] $pairs
}

proc ::msgcat::mcload {langdir} {
    Configure [Client] mcfolder $langdir
}

proc ::msgcat::mcpreferences {} {
    variable shared
    dict get $shared preferred
}

proc ::msgcat::mclocale {args} {
    variable shared
    variable options
    set locale [string tolower [lindex $args 0]]
    if {[llength $args] > 1} {
        return -code error "wrong # args: should be \"[lindex [info level 0] 0] ?newLocale?\""
    } elseif {$locale ne [file tail $locale]} {
        return -code error "invalid newLocale value \"$locale\": could be path to unsafe code."
    } elseif {[llength $args] && [Fallbacks $locale] ne [mcpreferences]} {
        dict set shared preferred [Fallbacks $locale]
        set added [Without [mcpreferences] [dict get $shared loaded]]
        dict lappend shared loaded {*}$added
        set loaders [dict merge [dict get $options mcfolder] [dict get $options loadcmd]]
        foreach client [Sharing [dict keys $loaders]] {
            if {[namespace exists $client]} {
                Load $client $added
            }
        }
        foreach client [Sharing [dict keys [dict get $options changecmd]]] {
            Notify $client changecmd [mcpreferences]
        }
    }
    lindex [mcpreferences] 0
}

proc ::msgcat::mcloadedlocales {subcommand {locale {}}} {
    variable shared
    variable catalog
    set loaded [dict get $shared loaded]
    switch -- $subcommand {
        get - loaded {return $loaded}
        present {expr {[string tolower $locale] in $loaded}}
        clear {
            foreach client [Sharing [dict keys $catalog]] {
                Drop $client [Without [dict keys [dict get $catalog $client]] [mcpreferences]]
            }
            dict set shared loaded [mcpreferences]
            return [mcpreferences]
        }
        default {return -code error "unknown subcommand \"$subcommand\": must be clear, or loaded"}
    }
}

proc ::msgcat::mcpackagelocale {subcommand args} {
    variable shared
    variable private
    set client [Client]
    set preferred [Locales $client preferred]
    set loaded [Locales $client loaded]
    set locale [string tolower [lindex $args 0]]
    switch -- $subcommand {
        get {lindex $preferred 0}
        preferences {return $preferred}
        loaded {return $loaded}
        isset {dict exists $private $client}
        present {expr {$locale in $loaded}}
        set {
            if {[llength $args]} {
                set preferred [Fallbacks $locale]
            }
            set added [Without $preferred $loaded]
            dict set private $client [list preferred $preferred loaded [list {*}$loaded {*}$added]]
            Load $client $added
            lindex $preferred 0
        }
        unset {
            dict unset private $client
            Drop $client [Without $loaded [dict get $shared loaded]]
            Load $client [Without [dict get $shared loaded] $loaded]
            return
        }
        clear {
            if {![dict exists $private $client]} {
                return -code error "clear only when package locale set"
            }
            Drop $client [Without $loaded $preferred]
            dict set private $client loaded $preferred
            return
        }
        default {
            return -code error "unknown subcommand \"$subcommand\": must be\
                clear, get, isset, loaded, present, set, or unset"
        }
    }
}

proc ::msgcat::mcpackageconfig {subcommand option {value {}}} {
    variable options
    set client [Client]
    if {![dict exists $options $option]} {
        return -code error "bad option \"$option\": must be mcfolder, loadcmd, changecmd, or unknowncmd"
    }
    set isSet [dict exists $options $option $client]
    switch -- $subcommand {
        isset {return $isSet}
        set {Configure $client $option $value}
        unset {dict unset options $option $client; return}
        get {
            if {!$isSet} {
                return -code error "package option \"$option\" not set"
            }
            Option $client $option
        }
        default {
            return -code error "unknown subcommand \"$subcommand\": must be get, isset, set, or unset"
        }
    }
}

proc ::msgcat::mcforgetpackage {} {
    variable catalog
    variable options
    variable private
    set client [Client]
    dict unset catalog $client
    dict unset private $client
    set options [dict map {option values} $options {dict remove $values $client}]
    return
}

::msgcat::mclocale [apply {{} {
    foreach name {LC_ALL LC_MESSAGES LANG} {
        if {[info exists ::env($name)]
                && [regexp {^([^.@/]+)(?:\.[^@]*)?(?:@(.+))?$} $::env($name) -> base modifier]} {
            return [string trimright ${base}_$modifier _]
        }
    }
    return C
}}]
