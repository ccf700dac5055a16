//! Settles `cfg` and `cfg_attr`, which a macro can do only by writing them on a call of itself.
//!
//! ```text
//! In:  __if_cfg! { (test) { a .. } { b .. } }
//! Out: #[cfg(test)] a! { .. } #[cfg(not(test))] b! { .. }
//! ```

/// Goes on with the first stage if the condition holds, and else with the second. It stands where
/// items or statements can, so an expression needs braces round it.
#[doc(hidden)]
#[macro_export]
macro_rules! __if_cfg {
    ($condition:tt { $then:ident $($holds:tt)* } { $else:ident $($fails:tt)* }) => {
        #[cfg $condition]
        $crate::$then! { $($holds)* }
        #[cfg(not $condition)]
        $crate::$else! { $($fails)* }
    };
}

/// Goes on to `then` if the `cfg`s among the attributes hold, and gives it their `allows`.
#[doc(hidden)]
#[macro_export]
macro_rules! __under_cfg {
    // Keeps only the attributes with a list, so that doc lines cost no steps.
    (
        attributes: [$([
            $name:ident $(:: $segment:ident)* $(($($list:tt)*))? $(= $value:expr)?
        ])*]
        then: $then:tt
    ) => {
        $crate::__under_each_cfg! { then: $then allows: [] $($($name ($($list)*))?)* }
    };
    (attributes: [$([$($attribute:tt)*])*] then: { $then:ident $($state:tt)* }) => {
        $crate::__private::paste! {
            $crate::__under_opened_cfg! {
                attributes: [$([[<opened>] $($attribute)*])*] then: { $then $($state)* }
            }
        }
    };
}

/// `__under_cfg!` for what `paste!` has opened.
#[doc(hidden)]
#[macro_export]
macro_rules! __under_opened_cfg {
    (
        attributes: [$([
            $opened:tt $(::)? $name:ident $(:: $segment:ident)* $(($($list:tt)*))?
            $([$($a:tt)*])? $({ $($b:tt)* })? $(= $value:expr)?
        ])*]
        then: $then:tt
    ) => {
        $crate::__under_each_cfg! { then: $then allows: [] $($($name ($($list)*))?)* }
    };
}

/// Applies the `cfg`s one by one.
#[doc(hidden)]
#[macro_export]
macro_rules! __under_each_cfg {
    (then: { $then:ident $($state:tt)* } allows: $allows:tt) => {
        $crate::$then! { allows: $allows $($state)* }
    };
    (then: $then:tt allows: $allows:tt cfg $condition:tt $($rest:tt)*) => {
        #[cfg $condition]
        $crate::__under_each_cfg! { then: $then allows: $allows $($rest)* }
    };
    (
        then: $then:tt allows: $allows:tt
        cfg_attr(
            $condition:meta,
            $($name:ident $(:: $segment:ident)* $(($($list:tt)*))? $(= $value:expr)?),* $(,)?
        )
        $($rest:tt)*
    ) => {
        $crate::__if_cfg! {
            ($condition)
            { __under_each_cfg then: $then allows: $allows $($($name ($($list)*))?)* $($rest)* }
            { __under_each_cfg then: $then allows: $allows $($rest)* }
        }
    };
    (then: $then:tt allows: [$($allows:tt)*] $(allow)? $(expect)? ($($l:tt)*) $($rest:tt)*) => {
        $crate::__under_each_cfg! { then: $then allows: [$($allows)* ($($l)*)] $($rest)* }
    };
    (then: $then:tt allows: $allows:tt $other:tt $list:tt $($rest:tt)*) => {
        $crate::__under_each_cfg! { then: $then allows: $allows $($rest)* }
    };
}
