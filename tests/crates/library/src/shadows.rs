/// Gives other meanings to the names that a careless macro would use.
macro_rules! take_familiar_names {
    () => {
        take_familiar_names!(modules: core std decorum paste);
        take_familiar_names!(units: Option Some None Ok Err Result Box Default Copy Sized Send Fn);
        take_familiar_names!(units: FnMut FnOnce Future Deref Context Function Decorator Handle);
        take_familiar_names!(units: bool str u8 usize function layer options output value parent);
        take_familiar_names!(macros: concat stringify file line module_path unreachable paste);
        take_familiar_names!(macros: compile_error cfg_select panic);
    };
    (modules: $($name:ident)*) => { $(mod $name {})* };
    (units: $($name:ident)*) => {
        $(#[allow(dead_code, non_camel_case_types, reason = "only takes the name")] struct $name;)*
    };
    (macros: $($name:ident)*) => {
        $(#[allow(unused_macros, reason = "only takes the name")] macro_rules! $name { () => {}; })*
    };
}
