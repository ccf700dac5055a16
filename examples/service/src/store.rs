//! The notes, in SQLite behind a cache.

use async_trait::async_trait;
use decorum::builtin::{CacheStats, memoize_ok, retry_if, span};
use decorum::{build, decorate, decorator};
use macro_rules_attribute::apply;
use rusqlite::{Connection, ErrorCode, OptionalExtension, params};
use std::panic::resume_unwind;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

#[derive(Debug)]
pub enum StoreError {
    NotFound,
    Database(rusqlite::Error),
}

#[async_trait]
pub trait Store: Send + Sync {
    async fn insert(&self, text: String) -> Result<i64, StoreError>;
    async fn text(&self, id: i64) -> Result<String, StoreError>;
    async fn replace(&self, id: i64, text: String) -> Result<(), StoreError>;
    fn stats(&self) -> CacheStats;
}

decorator! {
    /// Tries again while another connection holds the database.
    struct while_busy: retry_if::<StoreError>(
        is_busy,
        attempts = 6,
        delay = Duration::from_millis(10),
        jitter = true,
        sleep_async = |wait| Box::pin(tokio::time::sleep(wait)),
        on_error = |_, attempt, wait, error| tracing::warn!(attempt, ?wait, ?error, "trying again"),
    );
}

fn is_busy(error: &StoreError) -> bool {
    let StoreError::Database(error) = error else { return false };
    matches!(error.sqlite_error_code(), Some(ErrorCode::DatabaseBusy | ErrorCode::DatabaseLocked))
}

pub struct Sqlite {
    db: Arc<Mutex<Connection>>,
    texts: Arc<memoize_ok>,
}

#[async_trait]
#[apply(decorate!)]
#[with(span {}, while_busy)]
impl Store for Sqlite {
    async fn insert(&self, text: String) -> Result<i64, StoreError> {
        // `query_row` with `RETURNING` would drop the error of a commit that fails.
        self.run(move |db| db.prepare("INSERT INTO notes (text) VALUES (?1)")?.insert([text])).await
    }

    #[with(memoize_ok { id } in self.texts)]
    async fn text(&self, id: i64) -> Result<String, StoreError> {
        const SQL: &str = "SELECT text FROM notes WHERE id = ?1";
        let found = self.run(move |db| db.query_row(SQL, [id], |row| row.get(0)).optional());
        found.await?.ok_or(StoreError::NotFound)
    }

    async fn replace(&self, id: i64, text: String) -> Result<(), StoreError> {
        let texts = Arc::clone(&self.texts);
        let changed = self.run(move |db| {
            let changed = db.execute("UPDATE notes SET text = ?1 WHERE id = ?2", params![text, id]);
            // Here it happens even if the client hangs up and this call is cancelled.
            texts.remove((id,));
            changed
        });
        if changed.await? == 0 { Err(StoreError::NotFound) } else { Ok(()) }
    }

    #[skip]
    fn stats(&self) -> CacheStats {
        self.texts.stats()
    }
}

impl Sqlite {
    pub fn in_memory() -> rusqlite::Result<Self> {
        Self::on(Connection::open_in_memory()?)
    }

    fn on(db: Connection) -> rusqlite::Result<Self> {
        db.execute("CREATE TABLE notes (id INTEGER PRIMARY KEY, text TEXT NOT NULL)", [])?;
        // `while_busy` does the waiting, and holds no thread for it.
        db.busy_timeout(Duration::ZERO)?;
        let texts = Arc::new(build!(memoize_ok(capacity = 10_000)));
        Ok(Self { db: Arc::new(Mutex::new(db)), texts })
    }

    /// SQLite blocks, so it runs on a thread that is meant for that.
    async fn run<T: Send + 'static>(
        &self,
        query: impl FnOnce(&Connection) -> rusqlite::Result<T> + Send + 'static,
    ) -> Result<T, StoreError> {
        let db = Arc::clone(&self.db);
        let locked = move || query(&db.lock().unwrap_or_else(PoisonError::into_inner));
        let result = tokio::task::spawn_blocking(locked).await;
        result
            .unwrap_or_else(|error| resume_unwind(error.into_panic()))
            .map_err(StoreError::Database)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[tokio::test]
    async fn each_store_has_its_own_cache() {
        for text in ["first", "second"] {
            let store = Sqlite::in_memory().unwrap();
            let id = store.insert(text.into()).await.unwrap();
            assert_eq!((id, &*store.text(id).await.unwrap()), (1, text));
        }
    }

    #[tokio::test(start_paused = true)]
    async fn a_note_that_a_reader_keeps_from_being_committed_is_not_reported_as_stored() {
        let folder = tempfile::tempdir().unwrap();
        let open = || Connection::open(folder.path().join("notes.db")).unwrap();
        let (store, reader) = (Sqlite::on(open()).unwrap(), open());

        reader.execute_batch("BEGIN").unwrap();
        let count = || reader.query_row("SELECT count(*) FROM notes", [], |row| row.get(0));
        assert_eq!(count(), Ok(0));
        assert!(is_busy(&store.insert("refused".into()).await.unwrap_err()));

        reader.execute_batch("COMMIT").unwrap();
        assert_eq!((store.insert("kept".into()).await.unwrap(), count()), (1, Ok(1)));
    }

    #[tokio::test(start_paused = true)]
    async fn a_write_waits_for_a_busy_database_but_not_for_ever() {
        let open = || Connection::open("file:busy?mode=memory&cache=shared").unwrap();
        let (store, other) = (Sqlite::on(open()).unwrap(), open());

        other.execute_batch("BEGIN; INSERT INTO notes (text) VALUES ('first')").unwrap();
        assert!(is_busy(&store.insert("lost".into()).await.unwrap_err()));

        let commit = async {
            tokio::time::sleep(Duration::from_millis(30)).await;
            other.execute_batch("COMMIT").unwrap();
        };
        assert_eq!(tokio::join!(store.insert("second".into()), commit).0.unwrap(), 2);
    }
}
