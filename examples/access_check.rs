//! Guards methods by the role of the session that they are called on.

use decorum::{Context, decorate, decorator};

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
enum Role {
    Reader,
    Admin,
}

struct Session {
    role: Role,
}

decorator! {
    /// Refuses the call unless the session has the role, or a higher one.
    struct requires { role: Role }
    async? call<T>(&self, f, args, cx: Context<&Session>) -> Result<T, String> {
        if cx.receiver().role < self.role {
            return Err(format!("`{}` needs the role {:?}", cx.function().name(), self.role));
        }
        f!(args)
    }
}

decorate!(
    #[with(requires(Role::Reader))]
    impl Session {
        fn read(&self, page: &str) -> Result<String, String> {
            Ok(format!("the text of {page}"))
        }

        #[with(requires(Role::Admin))]
        fn delete(&self, page: &str) -> Result<String, String> {
            Ok(format!("{page} is gone"))
        }
    }
);

fn main() {
    for role in [Role::Reader, Role::Admin] {
        let session = Session { role };
        println!("{role:?}: {:?}, {:?}", session.read("Home"), session.delete("Home"));
    }
}
