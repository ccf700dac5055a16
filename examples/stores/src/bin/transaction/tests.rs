use super::*;
use sqlx::sqlite::SqliteConnectOptions;
use std::future::poll_fn;
use std::pin::pin;
use std::task::Poll;
use tempfile::TempDir;
use tokio::sync::oneshot;

/// Two connections to one file. Neither waits for the other.
async fn bank() -> (TempDir, SqliteConnection, SqliteConnection) {
    let folder = tempfile::tempdir().unwrap();
    let options = SqliteConnectOptions::new()
        .filename(folder.path().join("bank.db"))
        .create_if_missing(true)
        .busy_timeout(Duration::ZERO);
    let mut db = SqliteConnection::connect_with(&options).await.unwrap();
    open_accounts(&mut db).await.unwrap();
    (folder, db, SqliteConnection::connect_with(&options).await.unwrap())
}

async fn spawned_transfer(mut db: SqliteConnection, amount: u32) -> (Result<(), Error>, Vec<i64>) {
    let task = tokio::spawn(async move {
        (transfer(&mut db, "ada", "bob", amount).await, balances(&mut db).await.unwrap())
    });
    task.await.unwrap()
}

#[tokio::test]
async fn a_transfer_is_committed() {
    let (_folder, db, mut other) = bank().await;
    spawned_transfer(db, 70).await.0.unwrap();
    assert_eq!(balances(&mut other).await.unwrap(), [30, 70]);
}

#[tokio::test]
async fn an_error_rolls_back_what_came_before_it() {
    let (_folder, db, _) = bank().await;
    let (result, balances) = spawned_transfer(db, 101).await;
    assert!(result.unwrap_err().to_string().contains("CHECK"));
    assert_eq!(balances, [100, 0]);
}

#[tokio::test]
async fn a_cancelled_call_is_rolled_back() {
    decorate!(while_busy {}, transaction { &mut db } =>
        async fn stuck(
            db: &mut SqliteConnection,
            written: &mut Option<oneshot::Sender<Vec<i64>>>,
        ) -> Result<(), Error> {
            add(db, "bob", 5).await?;
            written.take().unwrap().send(balances(db).await?).unwrap();
            std::future::pending().await
        }
    );
    let (_folder, mut db, _) = bank().await;
    let task = tokio::spawn(async move {
        let (written, has_written) = oneshot::channel();
        let mut written = Some(written);
        let during = tokio::select! {
            _ = stuck(&mut db, &mut written) => panic!("it does not end"),
            during = has_written => during.unwrap(),
        };
        (during, balances(&mut db).await.unwrap())
    });
    assert_eq!(task.await.unwrap(), (vec![100, 5], vec![100, 0]));
}

#[tokio::test]
async fn a_busy_database_is_tried_again_and_the_money_moves_once() {
    let (_folder, mut db, mut other) = bank().await;
    let mut holding = other.begin().await.unwrap();
    add(&mut holding, "ada", 1).await.unwrap();
    assert!(is_busy(&add(&mut db, "bob", 1).await.unwrap_err()));

    let let_go = async {
        tokio::time::sleep(Duration::from_millis(30)).await;
        // The commit itself may find the transfer's attempt in its way.
        sqlx::query("PRAGMA busy_timeout = 5000").execute(&mut *holding).await.unwrap();
        holding.commit().await.unwrap();
    };
    let ((result, balances), ()) = tokio::join!(spawned_transfer(db, 70), let_go);
    assert_eq!((result.ok(), balances), (Some(()), vec![31, 70]));
}

#[tokio::test]
async fn a_call_that_is_cancelled_during_its_commit_is_committed_whole() {
    decorate!(transaction { &mut db } =>
        async fn pay(db: &mut SqliteConnection, done: oneshot::Sender<()>) -> Result<(), Error> {
            add(db, "bob", 5).await?;
            add(db, "ada", -5).await?;
            done.send(()).unwrap();
            Ok(())
        }
    );
    let (_folder, mut db, _) = bank().await;
    let (done, is_done) = oneshot::channel();
    tokio::select! {
        biased;
        _ = is_done => {}
        result = pay(&mut db, done) => result.unwrap(),
    }
    assert_eq!(balances(&mut db).await.unwrap(), [95, 5]);
}

#[tokio::test]
async fn after_a_full_disk_no_transfer_is_reported_and_then_lost() {
    decorate!(transaction { &mut db } =>
        async fn fill(db: &mut SqliteConnection) -> Result<(), Error> {
            let sql = "INSERT INTO accounts VALUES (hex(zeroblob(100000)), 0)";
            sqlx::query(sql).execute(db).await.map(drop)
        }
    );
    let (_folder, mut db, mut other) = bank().await;
    sqlx::query("PRAGMA max_page_count = 8").execute(&mut db).await.unwrap();
    assert!(fill(&mut db).await.unwrap_err().to_string().contains("full"));
    assert!(transfer(&mut db, "ada", "nobody", 1).await.is_err());

    transfer(&mut db, "ada", "bob", 70).await.unwrap();
    db.close().await.unwrap();
    assert_eq!(balances(&mut other).await.unwrap(), [30, 70]);
}

/// Drops the future after that many polls, at once or when it is next woken. Tells if it has ended.
async fn ends_within(polls: usize, at_once: bool, future: impl Future) -> bool {
    let (mut future, mut left) = (pin!(future), polls);
    poll_fn(|cx| {
        if left == 0 {
            return Poll::Ready(false);
        }
        left -= 1;
        match future.as_mut().poll(cx) {
            Poll::Ready(_) => Poll::Ready(true),
            Poll::Pending if left == 0 && at_once => Poll::Ready(false),
            Poll::Pending => Poll::Pending,
        }
    })
    .await
}

#[tokio::test]
async fn a_call_that_is_cancelled_at_any_poll_leaves_no_transaction_open() {
    let (_folder, mut db, mut other) = bank().await;
    for at_once in [true, false] {
        for polls in 0.. {
            let ended = ends_within(polls, at_once, transfer(&mut db, "ada", "bob", 1)).await;
            // A plain write is committed, and another connection sees it and can write.
            add(&mut db, "ada", 7).await.unwrap();
            assert_eq!(balances(&mut other).await.unwrap().iter().sum::<i64>(), 107, "{polls}");
            add(&mut other, "ada", -7).await.unwrap();
            if ended {
                break;
            }
        }
    }
}

#[tokio::test]
async fn a_call_may_follow_one_that_was_cancelled_at_any_poll() {
    let (_folder, mut db, mut other) = bank().await;
    for polls in 0.. {
        let ended = ends_within(polls, true, transfer(&mut db, "ada", "bob", 1)).await;
        assert!(transfer(&mut db, "ada", "nobody", 1).await.is_err());
        transfer(&mut db, "ada", "bob", 1).await.unwrap();
        assert_eq!(balances(&mut other).await.unwrap().iter().sum::<i64>(), 100, "{polls}");
        if ended {
            break;
        }
    }
}

#[tokio::test]
async fn a_nested_call_is_refused_and_the_outer_one_stays_whole() {
    decorate!(transaction { &mut db } =>
        async fn outer(db: &mut SqliteConnection) -> Result<(), Error> {
            add(db, "bob", 5).await?;
            let inner = transfer(db, "ada", "bob", 1).await;
            assert!(matches!(inner, Err(Error::InvalidSavePointStatement)), "{inner:?}");
            add(db, "ada", -5).await
        }
    );
    let (_folder, mut db, mut other) = bank().await;
    outer(&mut db).await.unwrap();
    assert_eq!(balances(&mut other).await.unwrap(), [95, 5]);
}

#[tokio::test]
async fn no_attempt_follows_one_that_has_used_up_the_patience() {
    decorate!(while_busy(Duration::from_millis(50)) {} =>
        async fn pay(db: &mut SqliteConnection, attempts: &mut u8) -> Result<(), Error> {
            *attempts += 1;
            add(db, "bob", 1).await
        }
    );
    let (_folder, mut db, mut other) = bank().await;
    sqlx::query("PRAGMA busy_timeout = 60").execute(&mut db).await.unwrap();
    let _holding = other.begin_with("BEGIN IMMEDIATE").await.unwrap();
    let mut attempts = 0;
    assert!(is_busy(&pay(&mut db, &mut attempts).await.unwrap_err()));
    assert_eq!(attempts, 1);
}
