//! A bank transfer that happens whole or not at all: `cargo run --bin transaction`.

#[cfg(test)]
mod tests;

use decorum::{decorate, decorator};
use sqlx::{Connection, Error, SqliteConnection};
use std::time::{Duration, Instant};

decorator! {
    /// Lends the function a transaction, and commits it if the function returns `Ok`. After an
    /// error or a panic it is dropped, which rolls it back. So it is after a cancellation, unless
    /// the commit has begun: a caller that gives up cannot know which of the two has happened.
    ///
    /// After some errors, such as a full disk, SQLite rolls back by itself. So the function must
    /// return each error of the database, and not go on.
    ///
    /// A call inside another transaction is refused with `InvalidSavePointStatement`. This needs
    /// sqlx 0.9.1: in 0.8, a call that is cancelled as it begins leaves its transaction open.
    struct transaction;
    async call<T, E: From<Error>>(
        &self,
        f: impl AsyncFnOnce((&mut SqliteConnection,)) -> Result<T, E>,
        (db,): (&mut SqliteConnection,),
    ) -> Result<T, E> {
        // A dropped transaction only asks for its rollback. The ping waits for that.
        db.ping().await?;
        // sqlx would refuse it too, but would then roll back the outer transaction.
        if db.is_in_transaction() {
            return Err(Error::InvalidSavePointStatement.into());
        }
        let mut open = db.begin_with("BEGIN IMMEDIATE").await?;
        let value = f((&mut *open,)).await?;
        open.commit().await?;
        Ok(value)
    }
}

decorator! {
    /// Tries again while another connection holds the database.
    ///
    /// It goes by the clock, since each attempt can itself wait for the connection's `busy_timeout`,
    /// which is 5 s unless you set it. No attempt starts after `patience`.
    struct while_busy { patience: Duration = Duration::from_secs(2) }
    async call<A: Clone, T>(&self, mut f, args: A) -> Result<T, Error> {
        let (start, mut pause) = (Instant::now(), Duration::from_millis(5));
        loop {
            match f(args.clone()).await {
                Err(error) if is_busy(&error) && start.elapsed() + pause < self.patience => {
                    tracing::warn!(%error, "trying again");
                }
                result => return result,
            }
            tokio::time::sleep(pause).await;
            pause = (pause * 2).min(Duration::from_millis(100));
        }
    }
}

/// The low byte of SQLite's extended code is 5 for `BUSY` and 6 for `LOCKED`.
fn is_busy(error: &Error) -> bool {
    let code = error.as_database_error().and_then(|error| error.code()?.parse::<u32>().ok());
    code.is_some_and(|code| matches!(code & 0xff, 5 | 6))
}

// The retry is outside, so that each attempt has a transaction of its own.
decorate!(while_busy {}, transaction { &mut db } =>
    async fn transfer(
        db: &mut SqliteConnection,
        from: &str,
        to: &str,
        amount: u32,
    ) -> Result<(), Error> {
        add(db, to, amount.into()).await?;
        add(db, from, -i64::from(amount)).await
    }
);

async fn add(db: &mut SqliteConnection, name: &str, amount: i64) -> Result<(), Error> {
    let sql = "UPDATE accounts SET balance = balance + ? WHERE name = ?";
    let done = sqlx::query(sql).bind(amount).bind(name).execute(db).await?;
    if done.rows_affected() == 0 { Err(Error::RowNotFound) } else { Ok(()) }
}

async fn open_accounts(db: &mut SqliteConnection) -> Result<(), Error> {
    let sql = "CREATE TABLE accounts (name TEXT PRIMARY KEY, balance INTEGER CHECK (balance >= 0));
               INSERT INTO accounts VALUES ('ada', 100), ('bob', 0)";
    sqlx::query(sql).execute(db).await.map(drop)
}

async fn balances(db: &mut SqliteConnection) -> Result<Vec<i64>, Error> {
    sqlx::query_scalar("SELECT balance FROM accounts ORDER BY name").fetch_all(db).await
}

#[tokio::main]
async fn main() -> Result<(), Error> {
    tracing_subscriber::fmt().init();
    let mut db = SqliteConnection::connect("sqlite::memory:").await?;
    open_accounts(&mut db).await?;
    for amount in [70, 70] {
        match transfer(&mut db, "ada", "bob", amount).await {
            Ok(()) => println!("moved {amount}"),
            Err(error) => println!("did not move {amount}: {error}"),
        }
        println!("the balances are {:?}", balances(&mut db).await?);
    }
    Ok(())
}
