//! Looks after the receiver and the parameters that are kept: those that no layer sees.
//!
//! ```text
//! In:  #[skip] mut log: Log
//! Out: let mut log = log; let __saved = save(&log);      before the layers
//!      mention(log); __saved.restore(&mut log);          in each run
//! ```
//!
//! A closure captures only the fields that it names, and drops them in the order in which it first
//! does. So it mentions each variable whole, the last first. Saving and restoring do nothing unless
//! a layer reruns and the variable is `mut` and `Copy`; see `support/reruns/saving.rs`.

/// Gives `self` the name that `#[async_trait]` has used for it in the body.
#[doc(hidden)]
#[macro_export]
macro_rules! __alias {
    ([[$alias:tt]] [{ $is:tt self: $self:tt $($receiver:tt)* }]) => {
        let mut $alias = $self;
    };
    ($boxed:tt $receiver:tt) => {};
}

/// Binds the kept parameters, and saves what each run must get afresh.
#[doc(hidden)]
#[macro_export]
macro_rules! __bind_kept {
    (
        runs: $runs:tt saved: $saved:tt
        {
            output: $output:tt tail: $tail:tt boxed: $boxed:tt block: $block:tt
            receiver: $receiver:tt
            lints: $lints:tt passed: $passed:tt
            parameters: [
                $({
                    whole $(kept ($name:tt $text:tt [$($lint:tt)*] [$($pattern:tt)*]))?
                    $(moved $moved:tt)? $(passed $copy:tt)? $(rebound $unique:tt)?
                })*
                $({ partial $($first:tt)* } $($late:tt)*)?
            ]
        }
    ) => {
        use $crate::__private::SaveOtherwise as _;
        $crate::__alias! { $boxed $receiver }
        let $saved = ();
        $crate::__receiver_variable! { $boxed $receiver __save_one [$runs $saved] }
        $($(
            $($lint)*
            let $($pattern)* = $name;
            $crate::__variables! {
                before: [__save_one] after: [] with: [$runs $saved [$($lint)*]] $($pattern)*
            }
        )?)*
    };
}

/// Adds a `mut` variable to what is saved. Any other parameter is made `mut`, which lets an async
/// body's closure borrow it uniquely; see `__mention!`.
#[doc(hidden)]
#[macro_export]
macro_rules! __save_one {
    ([$runs:tt $saved:tt $($lints:tt)?] [$mut:tt] $name:tt) => {
        let $saved = ($crate::__private::With($runs, &$name).save(), $saved);
    };
    ([$runs:tt $saved:tt [$($lint:tt)*]] [] $name:tt) => {
        $($lint)*
        let mut $name = $name;
        // Without a use, rust-analyzer would report this `mut` at the user's parameter.
        if false {
            let _ = &mut $name;
            $crate::__private::never();
        }
    };
    ($($receiver:tt)*) => {};
}

/// Restores the saved variables, the last first.
#[doc(hidden)]
#[macro_export]
macro_rules! __restore {
    (
        [$runs:tt $saved:tt $instances:tt] $boxed:tt $receiver:tt
        [$(($(kept ($name:tt $text:tt $lints:tt [$($pattern:tt)*]))? $(moved $moved:tt)?))*]
    ) => {
        $crate::__backwards! {
            { $crate::__receiver_variable! { $boxed $receiver __restore_one [$saved] } }
            $($({
                $crate::__variables! {
                    before: [] after: [__restore_one] with: [$saved] $($pattern)*
                }
            })?)*
        }
    };
}

/// Restores one variable. The dead assignment shows the compiler that it has a destructor to read
/// it. Without one, a closure's `self.armed = false` is reported as never read.
#[doc(hidden)]
#[macro_export]
macro_rules! __restore_one {
    ([$saved:tt] [$mut:tt] $name:tt) => {
        let (__last, $saved) = $saved;
        __last.restore(&mut $name);
        if false {
            $name = $crate::__private::Output::NEW.value();
            let _ = &$name;
        }
    };
    ($($never_changed:tt)*) => {};
}

/// Calls a macro on an owned receiver's variable.
#[doc(hidden)]
#[macro_export]
macro_rules! __receiver_variable {
    ([[$alias:tt]] [{ [owned] $($receiver:tt)* }] $then:ident $with:tt) => {
        $crate::$then! { $with [mut] $alias }
    };
    ($boxed:tt [{ [owned] self: $self:tt mut: $mut:tt $($rest:tt)* }] $then:ident $with:tt) => {
        $crate::$then! { $with $mut $self }
    };
    ($($other:tt)*) => {};
}

/// Mentions the receiver and the early parameters.
///
/// An async body's closure is made once, outside the layers, and owns them. It names each by
/// `&mut`, since a future that held a `&` would need it to be `Sync`. Any other closure must take
/// them by value, unless a layer may rerun it. Just one of two traits applies, and the compiler
/// captures what the chosen method takes.
#[doc(hidden)]
#[macro_export]
macro_rules! __mention {
    (
        in: (async $($stored:tt)*) runs: $runs:tt $boxed:tt $receiver:tt
        [$((kept ($name:tt $text:tt $lints:tt [$($pattern:tt)*])))*]
    ) => {
        $crate::__backwards! {
            { $crate::__mention_receiver! { stored $boxed $receiver } }
            $({
                $crate::__variables! {
                    before: [] after: [__mention_one] with: [stored] $($pattern)*
                }
            })*
        }
    };
    (in: $kind:tt runs: $runs:tt $boxed:tt [$({ [] $($r:tt)* })?] []) => {};
    (in: $kind:tt runs: [$runs:tt $($more:tt)*] $boxed:tt [{ [whole] $($receiver:tt)* }] []) => {
        $crate::__mention_receiver! { $runs $boxed [{ [whole] $($receiver)* }] }
    };
    (
        in: ($(sync $(@ $sync:tt)? $output:ident)? $(inner $(@ $async:tt)?)?)
        runs: [$runs:tt $saved:tt $instances:tt] $boxed:tt $receiver:tt
        [$(($place:tt ($name:tt $text:tt $lints:tt [$($pattern:tt)*])))*]
    ) => {
        if false {
            // rust-analyzer works out a constant's value only if it has a name.
            const __RERUNS: $crate::__private::bool =
                $crate::__reruns!([$(call $($sync)?)? $(call_async $($async)?)?] $instances);
            type __Reruns = $crate::__private::Flag<__RERUNS>;
            trait __Taken: $crate::__private::Sized {
                fn __mention(self) {}
            }
            trait __Borrowed {
                fn __mention(&$(mut $($async)?)? self) {}
            }
            impl<T> __Taken for T where __Reruns: $crate::__private::Is<false, T> {}
            impl<T> __Borrowed for T where __Reruns: $crate::__private::Is<true, T> {}
            $crate::__backwards! {
                { $crate::__mention_receiver! { $runs $boxed $receiver } }
                $({
                    $crate::__variables! {
                        before: [] after: [__mention_one] with: [$place] $($pattern)*
                    }
                })*
            }
            $crate::__private::never();
        }
    };
}

/// Mentions one variable.
#[doc(hidden)]
#[macro_export]
macro_rules! __mention_one {
    ([stored] $mut:tt $name:tt) => {
        let _ = &mut $name;
    };
    ([kept] $mut:tt $name:tt) => {
        $name.__mention();
    };
    ([moved] $mut:tt $name:tt) => {
        let _ = $crate::__private::Moved($name);
    };
}

/// Mentions the receiver. A method call would only reborrow a `&mut`, so there `runs` takes it.
#[doc(hidden)]
#[macro_export]
macro_rules! __mention_receiver {
    ($by:tt [[$alias:tt]] [{ $is:tt $($receiver:tt)* }]) => {
        $crate::__mention_receiver! { $by [] [{ $is self: $alias mut: [mut] added: [] }] }
    };
    ($by:tt $boxed:tt [$({ [] $($copied:tt)* })?]) => {};
    (stored $boxed:tt [{ [unique] self: $self:tt $($rest:tt)* }]) => { let _ = &mut *$self; };
    (stored $boxed:tt [{ [owned] self: $self:tt mut: [$($mut:tt)?] added: [$($added:tt)?] }]) => {
        let _ = &$($mut)? $($added)? $self;
    };
    ($runs:tt $boxed:tt [{ [owned] self: $self:tt $($rest:tt)* }]) => { $self.__mention(); };
    ($runs:tt $boxed:tt [{ $unique:tt self: $self:tt $($rest:tt)* }]) => {
        if false {
            $runs.mention($self);
            $crate::__private::never();
        }
    };
}
