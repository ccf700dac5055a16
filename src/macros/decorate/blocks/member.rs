//! Puts a member's name in the types that its layers are given, for the sake of errors.
//!
//! ```text
//! In:  get cx       Out: { let get = cx.__in_member::<__fn::get>(); get }
//! ```
//!
//! The compiler blames the whole block for a layer that does not fit one function. A message can
//! name a type, and `emit/function.rs` has declared one with the function's name.

/// A layer's context. The compiler also points at the block's last expression, which is the name.
#[doc(hidden)]
#[macro_export]
macro_rules! __member_cx {
    ($cx:tt) => {
        $cx
    };
    ($member:tt $cx:tt) => {{
        let $member = $cx.__in_member::<__fn::$member>();
        $member
    }};
}

/// A layer's `args`. Each is shown to a gate that stands in for the layer; see
/// `support/checks/admission.rs`.
#[doc(hidden)]
#[macro_export]
macro_rules! __member_args {
    (
        $member:tt $layer:tt $(__admit $(@ $sync:tt)?)? $(__admit_async $(@ $async:tt)?)?;
        $($argument:tt)*
    ) => {{
        let __member = $crate::__private::Member::<__fn::$member>::NEW;
        $layer.$(__given $($sync)?)? $(__given_async $($async)?)?(__member, {
            let __member = $crate::__private::Member::<__fn::$member>::NEW;
            let $layer = &$layer.$(__admit $($sync)?)? $(__admit_async $($async)?)?(__member);
            // No arguments would draw clippy's `unused_unit`.
            $crate::__private::identity(($($argument)*))
        })
    }};
}
