//! Takes the names of types out of a closure's bound, and leaves what says how it borrows.
//!
//! ```text
//! In:  &[&Item], Vec<u8> => Option<&Item>
//! Out: &[&A], B => Option<&C>
//! ```
//!
//! A local function cannot name the generics around it, and nothing tells which names those are. So
//! each type that has no lifetime of the bound's in it becomes a type parameter.
//!
//! | Label | Holds |
//! |---|---|
//! | `type`, `borrows` | The tokens of the type that is being read, and whether they borrow |
//! | `names` | Those that are `used`, or `unsure` after what may be a generic, and those `free` |
//! | `list` | What stands `before` that type in its brackets, and any `&` or `<` it is `inside` |
//! | `open` | For each open bracket: which it is, and the `type`, `borrows` and `list` outside it |
//! | `bound` | What `__state_bound!` needs, starting with the bound's `for<..>` |

/// Takes a token or a few at a step. A `@` stands where a group has ended.
#[doc(hidden)]
#[macro_export]
macro_rules! __erase {
    ([&& $($rest:tt)*] $($state:tt)*) => {
        $crate::__erase! { [& & $($rest)*] $($state)* }
    };
    ([<< $($rest:tt)*] $($state:tt)*) => {
        $crate::__erase! { [< < $($rest)*] $($state)* }
    };
    ([& '_ $($rest:tt)*] $($state:tt)*) => {
        $crate::__erase! { [& $($rest)*] $($state)* }
    };
    ([& 'static $($rest:tt)*] type: [$($type:tt)*] $($state:tt)*) => {
        $crate::__erase! { [$($rest)*] type: [$($type)* &'static] $($state)* }
    };
    (['static $($rest:tt)*] type: [$($type:tt)*] $($state:tt)*) => {
        $crate::__erase! { [$($rest)*] type: [$($type)* 'static] $($state)* }
    };
    (['_ $($rest:tt)*] type: [$($type:tt)*] borrows: $borrows:tt $($state:tt)*) => {
        $crate::__erase! { [$($rest)*] type: [$($type)* '_] borrows: [yes] $($state)* }
    };
    // Without a `for<..>`, a named lifetime is one of the generics around.
    (
        [$(&)? $lifetime:lifetime $($rest:tt)*] type: $type:tt borrows: $borrows:tt
        names: { used: $used:tt free: $free:tt } list: $list:tt open: $open:tt
        bound: { [] $($bound:tt)* }
    ) => {
        $crate::__erase! {
            [$($rest)*] type: ['static] borrows: $borrows names: { used: [unsure] free: $free }
            list: $list open: $open bound: { [] $($bound)* }
        }
    };
    ([$lifetime:lifetime $($rest:tt)*] type: [$($type:tt)*] borrows: $b:tt $($state:tt)*) => {
        $crate::__erase! { [$($rest)*] type: [$($type)* $lifetime] borrows: [yes] $($state)* }
    };
    // A new type starts after a `&` or a `=`. A `dyn` there takes the lifetime of its `&`.
    (
        [& $($lifetime:lifetime)? mut $($rest:tt)*] type: [$($type:tt)*] borrows: $borrows:tt
        names: $names:tt list: { before: [$($before:tt)*] $($list:tt)* } $($state:tt)*
    ) => {
        $crate::__erase! {
            [$($rest)*] type: [] borrows: [] names: $names
            list: {
                before: [$($before)* $($type)* &$($lifetime)? mut] borrows: [yes] names: $names
                inside: [&]
            }
            $($state)*
        }
    };
    (
        [& $lifetime:lifetime $($rest:tt)*] type: [$($type:tt)*] borrows: $borrows:tt
        names: $names:tt list: { before: [$($before:tt)*] $($list:tt)* } $($state:tt)*
    ) => {
        $crate::__erase! {
            [$($rest)*] type: [] borrows: [] names: $names
            list: {
                before: [$($before)* $($type)* &$lifetime] borrows: [yes] names: $names inside: [&]
            }
            $($state)*
        }
    };
    (
        [& $($rest:tt)*] type: [$($type:tt)*] borrows: $borrows:tt names: $names:tt
        list: { before: [$($before:tt)*] $($list:tt)* } $($state:tt)*
    ) => {
        $crate::__erase! {
            [$($rest)*] type: [] borrows: [] names: $names
            list: { before: [$($before)* $($type)* &] borrows: [yes] names: $names inside: [&] }
            $($state)*
        }
    };
    (
        [= $($rest:tt)*] type: [$($type:tt)*] borrows: $borrows:tt names: $names:tt
        list: { before: [$($before:tt)*] borrows: $earlier:tt $($list:tt)* } $($state:tt)*
    ) => {
        $crate::__erase! {
            [$($rest)*] type: [] borrows: [] names: $names
            list: { before: [$($before)* $($type)* =] borrows: $earlier names: $names inside: [<] }
            $($state)*
        }
    };
    (
        [dyn $($rest:tt)*] type: [] borrows: $borrows:tt names: $names:tt
        list: { before: $before:tt borrows: $earlier:tt names: $at_start:tt inside: [&] }
        $($state:tt)*
    ) => {
        $crate::__erase! {
            [$($rest)*] type: [dyn] borrows: [yes] names: $names
            list: { before: $before borrows: $earlier names: $at_start inside: [&] } $($state)*
        }
    };
    // The lifetimes that an inner `fn(..)` or `Fn(..)` leaves out are its own.
    (
        [$word:ident ($($inputs:tt)*) $($rest:tt)*] type: $type:tt borrows: [$($borrows:tt)*]
        names: { used: $used:tt free: $free:tt } list: $list:tt open: $open:tt
        bound: { [$($binder:tt)*] $($bound:tt)* }
    ) => {
        $crate::__erase! {
            [$($rest)*] type: [fn()] borrows: [$($borrows)* $($binder)*]
            names: { used: [unsure] free: $free } list: $list open: $open
            bound: { [$($binder)*] $($bound)* }
        }
    };
    ([-> & $($rest:tt)*] $($state:tt)*) => {
        $crate::__erase! { [$($rest)*] $($state)* }
    };
    // A type whose brackets hold only names cannot borrow. These rules spare the recursion limit.
    ([$name:ident < $($($word:ident)::+),+ >, $($rest:tt)*] type: [] borrows: [] $($state:tt)*) => {
        $crate::__erase_end! { [, $($rest)*] type: [$name] borrows: [] $($state)* }
    };
    ([$name:ident < $($($word:ident)::+),+ >> $($rest:tt)*] type: [] borrows: [] $($state:tt)*) => {
        $crate::__erase_end! { [> $($rest)*] type: [$name] borrows: [] $($state)* }
    };
    (
        [($($inside:tt)*) $($rest:tt)*] type: $type:tt borrows: $borrows:tt names: $names:tt
        list: $list:tt open: $open:tt bound: $bound:tt
    ) => {
        $crate::__erase! {
            [$($inside)* @ $($rest)*] type: [] borrows: [] names: $names
            list: { before: [] borrows: [] names: $names inside: [<] }
            open: [() type: $type borrows: $borrows list: $list open: $open] bound: $bound
        }
    };
    (
        [[$($inside:tt)*] $($rest:tt)*] type: $type:tt borrows: $borrows:tt names: $names:tt
        list: $list:tt open: $open:tt bound: $bound:tt
    ) => {
        $crate::__erase! {
            [$($inside)* @ $($rest)*] type: [] borrows: [] names: $names
            list: { before: [] borrows: [] names: $names inside: [<] }
            open: [[] type: $type borrows: $borrows list: $list open: $open] bound: $bound
        }
    };
    (
        [$($name:ident)? < $($rest:tt)*] type: [$($type:tt)*] borrows: $borrows:tt names: $names:tt
        list: $list:tt open: $open:tt bound: $bound:tt
    ) => {
        $crate::__erase! {
            [$($rest)*] type: [] borrows: [] names: $names
            list: { before: [] borrows: [] names: $names inside: [<] }
            open: [< type: [$($type)* $($name)?] borrows: $borrows list: $list open: $open]
            bound: $bound
        }
    };
    // Any other token ends the type, or is a plain part of it. A last name goes with its comma.
    ([$($name:ident)?, $($rest:tt)*] type: [$($type:tt)*] $($state:tt)*) => {
        $crate::__erase_end! { [, $($rest)*] type: [$($type)* $($name)?] $($state)* }
    };
    ([$($name:ident)? > $($rest:tt)*] type: [$($type:tt)*] $($state:tt)*) => {
        $crate::__erase_end! { [> $($rest)*] type: [$($type)* $($name)?] $($state)* }
    };
    ([$($name:ident)? >> $($rest:tt)*] type: [$($type:tt)*] $($state:tt)*) => {
        $crate::__erase_end! { [> > $($rest)*] type: [$($type)* $($name)?] $($state)* }
    };
    ([$($name:ident)? @ $($rest:tt)*] type: [$($type:tt)*] $($state:tt)*) => {
        $crate::__erase_end! { [@ $($rest)*] type: [$($type)* $($name)?] $($state)* }
    };
    ([; $($rest:tt)*] $($state:tt)*) => {
        $crate::__erase_end! { [; $($rest)*] $($state)* }
    };
    ([=> $($rest:tt)*] $($state:tt)*) => {
        $crate::__erase_end! { [=> $($rest)*] $($state)* }
    };
    ([$next:tt $($rest:tt)*] type: [$($type:tt)*] $($state:tt)*) => {
        $crate::__erase! { [$($rest)*] type: [$($type)* $next] $($state)* }
    };
}

/// Adds the type to its list. It becomes a name, unless it borrows or is no type at all.
#[doc(hidden)]
#[macro_export]
macro_rules! __erase_end {
    (
        $rest:tt type: [$($type:tt)*] borrows: [$($borrows:tt)+] names: $names:tt
        list: { before: [$($before:tt)*] $($list:tt)* } $($state:tt)*
    ) => {
        $crate::__erase_after! {
            $rest items: [$($before)* $($type)*] borrows: [yes] names: $names $($state)*
        }
    };
    (
        $rest:tt type: [$('static $(@ $static:tt)?)? $($value:literal)?] borrows: []
        names: $names:tt list: { before: [$($before:tt)*] borrows: $earlier:tt $($list:tt)* }
        $($state:tt)*
    ) => {
        $crate::__erase_after! {
            $rest items: [$($before)* $('static $($static)?)? $($value)?] borrows: $earlier
            names: $names $($state)*
        }
    };
    (
        $rest:tt type: $type:tt borrows: [] names: $names:tt
        list: {
            before: [$($before:tt)*] borrows: $earlier:tt
            names: { used: [$($used:tt)*] free: [$name:tt $($free:tt)*] } inside: $inside:tt
        }
        $($state:tt)*
    ) => {
        $crate::__erase_after! {
            $rest items: [$($before)* $name] borrows: $earlier
            names: { used: [$($used)* ($name $inside)] free: [$($free)*] } $($state)*
        }
    };
    // With no name free, the closure is told nothing.
    ($($state:tt)*) => {};
}

/// Takes the token that has ended a type. `items` are the tokens of the list so far.
#[doc(hidden)]
#[macro_export]
macro_rules! __erase_after {
    (
        [@] items: $items:tt borrows: $borrows:tt names: { used: $used:tt free: $free:tt } open: []
        bound: $bound:tt
    ) => {
        $crate::__state_bound! { $bound names: $used $items }
    };
    ([; $length:literal $($rest:tt)*] items: [$($items:tt)*] $($state:tt)*) => {
        $crate::__erase_after! { [$($rest)*] items: [$($items)*; $length] $($state)* }
    };
    (
        [; $($rest:tt)*] items: $items:tt borrows: $borrows:tt
        names: { used: $used:tt free: $free:tt } $($state:tt)*
    ) => {
        $crate::__erase_after! {
            [, $($rest)*] items: $items borrows: $borrows names: { used: [unsure] free: $free }
            $($state)*
        }
    };
    (
        [@ $($rest:tt)*] items: [$($items:tt)*] borrows: [$($borrows:tt)*] names: $names:tt
        open: [() type: [$($type:tt)*] borrows: [$($outside:tt)*] $($outer:tt)*] bound: $bound:tt
    ) => {
        $crate::__erase! {
            [$($rest)*] type: [$($type)* ($($items)*)] borrows: [$($outside)* $($borrows)*]
            names: $names $($outer)* bound: $bound
        }
    };
    (
        [@ $($rest:tt)*] items: $items:tt borrows: [$($borrows:tt)*] names: $names:tt
        open: [[] type: [$($type:tt)*] borrows: [$($outside:tt)*] $($outer:tt)*] bound: $bound:tt
    ) => {
        $crate::__erase! {
            [$($rest)*] type: [$($type)* $items] borrows: [$($outside)* $($borrows)*]
            names: $names $($outer)* bound: $bound
        }
    };
    (
        [> $($rest:tt)*] items: [$($items:tt)*] borrows: [$($borrows:tt)*] names: $names:tt
        open: [< type: [$($type:tt)*] borrows: [$($outside:tt)*] $($outer:tt)*] bound: $bound:tt
    ) => {
        $crate::__erase! {
            [$($rest)*] type: [$($type)* <$($items)*>] borrows: [$($outside)* $($borrows)*]
            names: $names $($outer)* bound: $bound
        }
    };
    (
        [$comma:tt $($rest:tt)*] items: [$($items:tt)*] borrows: $borrows:tt names: $names:tt
        open: [] bound: $bound:tt
    ) => {
        $crate::__erase! {
            [$($rest)*] type: [] borrows: [] names: $names
            list: { before: [$($items)* $comma] borrows: $borrows names: $names inside: [] }
            open: [] bound: $bound
        }
    };
    (
        [, $($rest:tt)*] items: [$($items:tt)*] borrows: $borrows:tt names: $names:tt
        $($state:tt)*
    ) => {
        $crate::__erase! {
            [$($rest)*] type: [] borrows: [] names: $names
            list: { before: [$($items)*,] borrows: $borrows names: $names inside: [<] } $($state)*
        }
    };
}
