//! Transactions on rusqlite that can be nested: `cargo run --bin atomic`.

use decorum::{decorate, decorator};
use rusqlite::{Connection, Error};

/// Runs its SQL when it is dropped, unless that has been taken.
struct Undo<'a>(&'a Connection, Option<&'static str>);

impl Drop for Undo<'_> {
    fn drop(&mut self) {
        // This fails if SQLite has rolled back by itself, and then nothing is left to undo.
        _ = self.1.map(|sql| self.0.execute_batch(sql));
    }
}

decorator! {
    /// Undoes the function's writes after an error or a panic. One `atomic` function can call
    /// another, which then gets a savepoint.
    ///
    /// After some errors, such as a full disk, SQLite rolls the whole transaction back by itself.
    /// So go on only after an error that you expect.
    struct atomic;
    call<T, E: From<Error>>(&self, f, (db,): (&Connection,)) -> Result<T, E> {
        let [begin, commit, undo] = if db.is_autocommit() {
            ["BEGIN IMMEDIATE", "COMMIT", "ROLLBACK"]
        } else {
            ["SAVEPOINT atomic", "RELEASE atomic", "ROLLBACK TO atomic; RELEASE atomic"]
        };
        db.execute_batch(begin)?;
        let mut undo = Undo(db, Some(undo));
        let value = f((db,))?;
        db.execute_batch(commit)?;
        undo.1.take();
        Ok(value)
    }
}

decorate!(atomic { db } =>
    fn add(db: &Connection, names: &[&str]) -> Result<(), Error> {
        let insert = |name| db.execute("INSERT INTO users VALUES (?1)", [name]).map(drop);
        names.iter().try_for_each(insert)
    }

    fn add_teams(db: &Connection, teams: &[&[&str]]) -> Result<(), Error> {
        teams.iter().try_for_each(|team| add(db, team))
    }
);

fn open() -> Result<Connection, Error> {
    let db = Connection::open_in_memory()?;
    db.execute("CREATE TABLE users (name TEXT UNIQUE)", [])?;
    Ok(db)
}

fn count(db: &Connection) -> Result<u32, Error> {
    db.query_row("SELECT count(*) FROM users", [], |row| row.get(0))
}

fn main() -> Result<(), Error> {
    let db = open()?;
    for teams in [[["ada"].as_slice(), &["bob"]], [&["eve"], &["joe", "ada"]]] {
        println!("{:?}, and there are {} users", add_teams(&db, &teams), count(&db)?);
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_error_in_an_inner_call_undoes_the_outer_one() {
        let db = open().unwrap();
        assert!(add_teams(&db, &[&["ada"], &["bob"]]).is_ok());
        assert!(add_teams(&db, &[&["eve"], &["joe", "ada"]]).is_err() && db.is_autocommit());
        assert_eq!(count(&db), Ok(2));
    }
}
