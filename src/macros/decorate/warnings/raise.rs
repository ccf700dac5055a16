//! Raises a warning on stable Rust, by using a local item that is `#[deprecated]`.
//!
//! The compiler points at the item's name where it is used. So the item has the name of what the
//! warning is about, and is used through the user's own token.

/// A block that warns at a name.
#[doc(hidden)]
#[macro_export]
macro_rules! __warn {
    (at: $name:tt $($text:tt)*) => {{
        #[deprecated = $crate::__private::concat!($($text)*)]
        // Rust lets such a struct be named like a function.
        #[repr(C)]
        struct $name {}
        let _: $name;
    }};
}

/// The same if a layer has a role. Its type chooses between two traits with a method of that name;
/// see `support/checks/role.rs`.
#[doc(hidden)]
#[macro_export]
macro_rules! __warn_if {
    ($layer:tt is $role:ident at: $name:tt $($text:tt)*) => {
        if false {
            // A name that a macro writes draws no lint about its case.
            macro_rules! __traits {
                () => {
                    trait Warning {
                        #[deprecated = $crate::__private::concat!($($text)*)]
                        fn $name(&self);
                    }
                    trait Quiet {
                        fn $name(&self);
                    }
                };
            }
            __traits! {}
            $layer.__role().$role.choose::<dyn Warning, dyn Quiet>().$name();
        }
    };
}

/// Calls `then` with the last name in a layer's title.
#[doc(hidden)]
#[macro_export]
macro_rules! __at_layer {
    ([$($module:ident)? :: $($rest:tt)+] $($state:tt)*) => {
        $crate::__at_layer! { [$($rest)+] $($state)* }
    };
    ([$name:ident $($rest:tt)*] then: { $then:ident $($before:tt)* } $($text:tt)*) => {
        $crate::$then! { $($before)* at: $name $($text)* }
    };
    ($fragment:tt $($state:tt)*) => {
        $crate::__at_layer! { [layer] $($state)* }
    };
}
