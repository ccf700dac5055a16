//! The methods that forget results by their arguments.

use super::key::{CallOf, Key, KeyReceiver, Lookup, Signature, never_match};
use super::layers::{memoize, memoize_for, memoize_ok};
use crate::Handle;
use std::marker::PhantomData;

impl memoize {
    /// Forgets the result for a tuple of arguments, also if its call is running now. Returns
    /// whether there was one. See [`Lookup`] for their types.
    ///
    /// An instance that several functions share forgets these arguments for each of them.
    pub fn remove<A: Lookup + Key<A::Hints>>(&self, args: A) -> bool {
        self.remove_for((), args)
    }

    /// The same as [`remove`](Self::remove), for a method whose `&self` is part of the key.
    pub fn remove_for<S: KeyReceiver, A: Lookup + Key<A::Hints>>(
        &self,
        receiver: S,
        args: A,
    ) -> bool {
        self.store.remove(&CallOf::<(), S, A, _, ()> { receiver, args, types: PhantomData })
    }

    /// Forgets each result, and each running call, whose first arguments are these. Returns how
    /// many keys that was. It takes what [`remove`](Self::remove) takes.
    ///
    /// It looks at every key, and the function's other calls wait meanwhile.
    ///
    /// ```
    /// use decorum::{builtin::memoize, decorate};
    ///
    /// decorate!(memoize as POSTS => fn posts(author: &str, page: u32) -> u32 { page });
    ///
    /// _ = (posts("ada", 1), posts("ada", 2), posts("adam", 1));
    /// assert_eq!(POSTS.remove_starting_with(("ada",)), 2);
    /// ```
    pub fn remove_starting_with<A: Lookup + Key<A::Hints>>(&self, first: A) -> usize {
        self.remove_starting_with_for((), first)
    }

    /// The same as [`remove_starting_with`](Self::remove_starting_with), for a method whose `&self`
    /// is part of the key. With `()` for the arguments it forgets all of that receiver's results.
    pub fn remove_starting_with_for<S: KeyReceiver, A: Lookup + Key<A::Hints>>(
        &self,
        receiver: S,
        first: A,
    ) -> usize {
        let call = CallOf::<(), S, A, _, ()> { receiver, args: first, types: PhantomData };
        self.store.remove_starting_with(&call)
    }

    /// Panics if the given types can never be found among the first `count` of a key.
    #[track_caller]
    fn check_types(&self, method: &str, given: &Signature, count: usize) {
        if let Some(stored) = self.store.signature() {
            assert!(
                !never_match(
                    &given.families,
                    stored.families.get(..count).unwrap_or(&stored.families)
                ),
                "`{method}` was given `{}`, but the keys are `{}`",
                given.name,
                stored.name
            );
        }
    }
}

/// A handle belongs to one function, so it can tell a key that is absent from one of a wrong type.
macro_rules! checked_removal {
    ($($decorator:ident $(<$value:ident>)?),*) => {$(
        impl$(<$value>)? Handle<$decorator$(<$value>)?> {
            /// [`memoize::remove`], with a check of the types.
            ///
            /// # Panics
            /// If it is given a number, a string, a path or a list of integers where the function
            /// takes another of these, a list of integers of another width, or too few or too many
            /// values. The types are known from the first call on.
            #[track_caller]
            pub fn remove<A: Lookup + Key<A::Hints>>(&self, args: A) -> bool {
                self.remove_for((), args)
            }

            /// [`memoize::remove_for`], with the same check.
            #[track_caller]
            pub fn remove_for<S, A>(&self, receiver: S, args: A) -> bool
            where
                S: KeyReceiver,
                A: Lookup + Key<A::Hints>,
            {
                self.check_types("remove", &Signature::of::<A, _, ()>(), usize::MAX);
                memoize::remove_for(self, receiver, args)
            }

            /// [`memoize::remove_starting_with`], with the same check, which lets it have too few.
            #[track_caller]
            pub fn remove_starting_with<A: Lookup + Key<A::Hints>>(&self, first: A) -> usize {
                self.remove_starting_with_for((), first)
            }

            /// [`memoize::remove_starting_with_for`], with that check.
            #[track_caller]
            pub fn remove_starting_with_for<S, A>(&self, receiver: S, first: A) -> usize
            where
                S: KeyReceiver,
                A: Lookup + Key<A::Hints>,
            {
                let given = Signature::of::<A, _, ()>();
                self.check_types("remove_starting_with", &given, given.families.len());
                memoize::remove_starting_with_for(self, receiver, first)
            }
        }
    )*};
}

checked_removal!(memoize, memoize_ok, memoize_for<T>);
