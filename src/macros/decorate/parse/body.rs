//! Prepares the body to become a closure's.
//!
//! The user's own braces are kept wherever they can be: their span decides the edition whose rules
//! drop the body's temporaries, and gives the body its coverage regions.

/// Picks what the body needs. The tail and the body come twice: to keep, and to look into.
#[doc(hidden)]
#[macro_export]
macro_rules! __body {
    ($head:tt $list:tt $tail:tt $body:tt $same_tail:tt { #! $($inside:tt)* }) => {
        $crate::__inner_attributes! { ($head $list $tail) hoisted: [] kept: [$body] #! $($inside)* }
    };
    // These return types can be spelled twice, which is quicker to check than inferring them.
    (
        $head:tt $list:tt $tail:tt $body:tt
        [$(-> $type:ident $(<$($($name:ident)? $(($($item:ident)?))?),+>)?)?] { $($inside:tt)* }
    ) => {
        $crate::__parameters! {
            {
                $head tail: $tail output: (($($type $(<$($($name)? $(($($item)?))?),+>)?)?))
                hoisted: [] body: $body
            }
            receiver: [] done: [] skip: [] attributes: [] $list $list
        }
    };
    ($head:tt $list:tt $tail:tt ; $($same:tt)*) => {
        $crate::__private::compile_error! {
            "a decorated function needs a body, and no `;` after it; for a trait's required \
             method, decorate the implementations"
        }
    };
    ($head:tt $list:tt $tail:tt $body:tt [$($same_tail:tt)*] $same_body:tt) => {
        $crate::__one_function! { ($head $list $tail) [] $body fn f() $($same_tail)* ; }
    };
}

/// Moves inner attributes to the function, where they also cover its parameters.
///
/// Lint levels are as good on a block, so they are copied and the body is `kept`. Anything else has
/// to be taken out, which leaves the body in braces of ours.
#[doc(hidden)]
#[macro_export]
macro_rules! __inner_attributes {
    (
        $function:tt hoisted: [$($done:tt)*] kept: $kept:tt
        #![$(allow $allow:tt)? $(warn $warn:tt)? $(deny $deny:tt)? $(forbid $forbid:tt)?]
        $($rest:tt)*
    ) => {
        $crate::__inner_attributes! {
            $function
            hoisted: [$($done)* [$(allow $allow)? $(warn $warn)? $(deny $deny)? $(forbid $forbid)?]]
            kept: $kept $($rest)*
        }
    };
    (
        $function:tt hoisted: [$($done:tt)*] kept: $kept:tt
        #! $a:tt #! $b:tt #! $c:tt #! $d:tt #! $e:tt #! $f:tt #! $g:tt #! $h:tt $($rest:tt)*
    ) => {
        $crate::__inner_attributes! {
            $function hoisted: [$($done)* $a $b $c $d $e $f $g $h] kept: [] $($rest)*
        }
    };
    ($function:tt hoisted: [$($done:tt)*] kept: $kept:tt #! $attribute:tt $($rest:tt)*) => {
        $crate::__inner_attributes! { $function hoisted: [$($done)* $attribute] kept: [] $($rest)* }
    };
    (($head:tt $list:tt [$($tail:tt)*]) hoisted: $done:tt kept: [$body:tt] $($rest:tt)*) => {
        $crate::__one_function! { ($head $list [$($tail)*]) $done { $body } fn f() $($tail)* ; }
    };
    (($head:tt $list:tt [$($tail:tt)*]) hoisted: $done:tt kept: [] $($rest:tt)*) => {
        $crate::__one_function! { ($head $list [$($tail)*]) $done { $($rest)* } fn f() $($tail)* ; }
    };
}

/// Makes sure that what stands between the parameters and the last token belongs to one function.
#[doc(hidden)]
#[macro_export]
macro_rules! __one_function {
    (($head:tt $list:tt $tail:tt) $hoisted:tt $body:tt $one:item) => {
        $crate::__returned_closure! { ($head $list $tail $hoisted) $body $tail }
    };
    ($($other:tt)*) => {
        $crate::__not_a_function! {}
    };
}
