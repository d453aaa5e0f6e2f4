# Runs a script of a named export with the vendor's commands mocked, and prints what it asked for:
# `file PATH` for each source and `port NAME DIRECTION WIDTH` for each port. Any other command, an
# unknown option or a missing file is an error.
#
#   tclsh mock_vendor.tcl vivado|vivado-project|quartus|qsys SCRIPT ARGUMENT...

set argv [lassign $argv tool script]
set folder [file dirname [file normalize $script]]

proc expect {value allowed} {
    if {$value ni $allowed} { error "\"$value\" is not one of: $allowed" }
}

proc report_file {path extension} {
    if {![file isfile $path]} { error "there is no file \"$path\"" }
    expect [file extension $path] $extension
    puts "file [file normalize $path]"
}

# Returns the arguments that are no options. Those in `valued` take a value.
proc positional {words flags valued} {
    set rest {}
    while {[llength $words]} {
        set words [lassign $words word]
        if {$word in $valued} {
            set words [lrange $words 1 end]
        } elseif {[string match -* $word]} {
            expect $word $flags
        } else {
            lappend rest $word
        }
    }
    return $rest
}

switch -glob $tool {
    vivado* {
        set project [expr {$tool eq "vivado-project" ? "theirs" : ""}]
        proc need_project {} { if {$::project eq ""} { error "no project is open" } }
        proc current_project {args} { positional $args -quiet {}; return $::project }
        proc create_project {args} { lassign [positional $args -force -part] ::project }
        proc close_project {} { need_project; set ::project "" }
        proc current_fileset {} { need_project; return sources_1 }
        proc update_compile_order {args} { need_project; positional $args {} -fileset }
        proc read_verilog {args} {
            foreach path [join [positional $args -sv -library]] {
                report_file $path [expr {"-sv" in $args ? ".sv" : ".v"}]
            }
        }
        proc set_property {name value object} {
            expect "$object $name" {"sources_1 top" "core description"}
            if {$name eq "top"} { puts "top $value" }
        }
        namespace eval ipx {
            proc package_project {args} {
                need_project
                expect [positional $args {-import_files -force} {-root_dir -vendor -library -taxonomy}] {{}}
                set ::core core
            }
            proc current_core {} { return $::core }
            proc create_xgui_files {core} { expect $core core }
            proc update_checksums {core} { expect $core core }
            proc save_core {core} { expect $core core; puts saved }
        }
    }
    quartus {
        set quartus(qip_path) $folder
        proc set_global_assignment {option name path} {
            expect $option -name
            report_file $path [dict get {SYSTEMVERILOG_FILE .sv VERILOG_FILE .v} $name]
        }
    }
    qsys {
        package provide qsys 16.1
        proc set_module_property {name value} { expect $name {NAME DISPLAY_NAME DESCRIPTION VERSION GROUP EDITABLE} }
        proc add_fileset {name kind callback title} {
            expect $kind {QUARTUS_SYNTH SIM_VERILOG SIM_VHDL}
            set ::fileset $name
        }
        proc set_fileset_property {fileset name value} {
            expect "$fileset $name" [list "$::fileset TOP_LEVEL"]
            puts "top $value"
        }
        proc add_fileset_file {name kind source path {attribute TOP_LEVEL_FILE}} {
            expect "$source $attribute" {"PATH TOP_LEVEL_FILE"}
            report_file [file join $::folder $path] [dict get {SYSTEM_VERILOG .sv VERILOG .v} $kind]
        }
        proc add_interface {name kind side} { set ::interfaces($name) "$kind $side" }
        proc set_interface_property {interface name value} {
            expect $interface [array names ::interfaces]
            switch $name {
                associatedClock { expect $::interfaces($value) {"clock end"} }
                associatedReset { expect $::interfaces($value) {"reset end"} }
                default { expect "$name $value" {"synchronousEdges BOTH"} }
            }
        }
        proc add_interface_port {interface name role direction width} {
            expect "$role $direction" [dict get {
                "clock end" {"clk Input"}
                "reset end" {"reset_n Input"}
                "axi4stream end" {"tvalid Input" "tready Output" "tdata Input" "tlast Input" "tuser Input"}
                "axi4stream start" {"tvalid Output" "tready Input" "tdata Output" "tlast Output" "tuser Output"}
            } $::interfaces($interface)]
            puts "port $name [string tolower $direction] $width"
        }
    }
}

source $script
