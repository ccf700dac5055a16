//! Spells layers, and the names in `#[skip(..)]`, as tokens that a local macro can compare.
//!
//! ```text
//! In:  (new [require] [::<Owner>] []) { names: [require, &SHARED] among: [..] }
//! Out: { layer [([require] [[opened Owner]])] } { skip [([require] []) ([SHARED] [])] .. }
//! ```
//!
//! After a note's names come the layers of its block. A layer or a name may be another macro's
//! fragment, so all are opened before they are read. Reading makes a fragment of each type
//! argument, so those are opened in turn.

/// Takes the instance of each layer, or the note that stands in its place.
#[doc(hidden)]
#[macro_export]
macro_rules! __spellings {
    ($([
        $((shared $($shared:tt)+))?
        $(($(new)? $(handle)? $(source)? [$($path:tt)+] [$($types:tt)*] $options:tt))?
        $({
            names: [$($names:tt)*]
            among: [$({
                if: $if:tt path:
                $([$($block_path:tt)+] types: [$($block_types:tt)*] options: $block_options:tt)?
                $([] types: [::<$fragment:ty>] options: $fragment_options:tt)?
                $([] types: [] options: [$(& $($block_shared:tt)+)?])?
                handle: $($layer:tt)*
            })*]
        })?
    ])*) => {
        $crate::__private::paste! {
            $crate::__reopen_spellings! {
                $(
                    $({ layer [[<whole>] $($shared)+] })?
                    $({ layer [[<paths>] $($path)+ $($types)*] })?
                    $({
                        skip [[<paths>] $($names)*]
                        $(
                            $([[<paths>] $($block_path)+ $($block_types)*])?
                            $([[<paths>] $fragment])? $($([[<whole>] $($block_shared)+])?)?
                        )*
                    })?
                )*
            }
        }
    };
}

/// Opens a `path` fragment inside a `ty`, which older compilers leave closed the first time.
#[doc(hidden)]
#[macro_export]
macro_rules! __reopen_spellings {
    ($({ $kind:ident $([$mark:ident $($token:tt)*])* })*) => {
        $crate::__private::paste! {
            $crate::__split_spellings! { $({ $kind $([[<$mark>] $($token)*])* })* }
        }
    };
}

/// Parts each path from its type arguments.
#[doc(hidden)]
#[macro_export]
macro_rules! __split_spellings {
    ($({
        $kind:ident
        $([
            $(whole $($whole:tt)+)?
            $(paths $(
                $(&)? $($first:ident)? $(:: $segment:ident)* $(. $field:tt)*
                $($(::)? < $($($literal:literal)? $($block:block)? $($type:ty)?),+ >)?
            ),+)?
        ])*
    })*) => {
        $crate::__private::paste! {
            $crate::__mark_skipped! {
                ($)
                $({
                    $kind
                    $([
                        $(([$($whole)+] []))?
                        $($((
                            [$($first)? $(:: $segment)* $(. $field)*]
                            [$($([[<opened>] $($literal)? $($block)? $($type)?])+)?]
                        ))+)?
                    ])*
                })*
            }
        }
    };
    ($({ $(layer $(@ $layer:tt)? $spelling:tt)? $(skip $($note:tt)*)? })*) => {
        $crate::__private::compile_error! {
            "`#[skip(..)]` takes the names of the block's layers, without options or lists: \
             `#[skip(retry, log_err)]`"
        }
        $crate::__answer! { ($) $({ $(layer $($layer)?)? })* }
    };
}
