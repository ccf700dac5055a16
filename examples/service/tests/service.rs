//! Starts the real program, and talks to it over a socket.

use std::io::{BufRead, BufReader, Read};
use std::process::{Child, Command, Stdio};
use ureq::http::Request;

const TOKEN: &str = "open-sesame";

struct Service {
    process: Child,
    url: String,
    curl_line: String,
}

impl Service {
    fn start(token: Option<&str>) -> Self {
        let mut process = Command::new(env!("CARGO_BIN_EXE_notes"))
            .env_remove("TOKEN")
            .envs([("PORT", "0"), ("RUST_LOG", "trace"), ("NO_COLOR", "1")])
            .envs(token.map(|token| ("TOKEN", token)))
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        let mut lines = BufReader::new(process.stdout.take().unwrap()).lines().map(Result::unwrap);
        let url = lines.next().unwrap().strip_prefix("Listening on ").unwrap().to_owned();
        Self { process, url, curl_line: lines.next().unwrap() }
    }

    fn ask(&self, method: &str, path: &str, token: Option<&str>, body: &str) -> (u16, String) {
        let mut request = Request::builder().method(method).uri(format!("{}{path}", self.url));
        if let Some(token) = token {
            request = request.header("Authorization", format!("Bearer {token}"));
        }
        let agent = ureq::config::Config::builder().http_status_as_error(false).proxy(None);
        let mut reply = agent.build().new_agent().run(request.body(body).unwrap()).unwrap();
        let challenge = reply.headers().get("WWW-Authenticate").map(|value| value.as_bytes());
        assert_eq!(challenge, (reply.status() == 401).then_some(&b"Bearer"[..]));
        (reply.status().as_u16(), reply.body_mut().read_to_string().unwrap())
    }

    fn get(&self, path: &str) -> (u16, String) {
        self.ask("GET", path, None, "")
    }

    fn log(mut self) -> String {
        self.process.kill().unwrap();
        let mut log = String::new();
        self.process.stderr.take().unwrap().read_to_string(&mut log).unwrap();
        log
    }
}

impl Drop for Service {
    fn drop(&mut self) {
        _ = self.process.kill();
        _ = self.process.wait();
    }
}

#[test]
fn a_note_is_cached_until_it_is_replaced_and_a_missing_one_never_is() {
    let service = Service::start(Some(TOKEN));
    let text = "milk'); DROP TABLE notes; --";
    assert_eq!(service.get("/notes/1").0, 404);
    assert_eq!(service.ask("POST", "/notes", Some(TOKEN), text), (201, "1".into()));
    assert_eq!(service.ask("POST", "/notes", Some(TOKEN), "bread"), (201, "2".into()));
    assert_eq!([service.get("/notes/1"), service.get("/notes/1")].map(|reply| reply.1), [text; 2]);
    assert_eq!(service.get("/stats"), (200, r#"{"hits":1,"misses":2}"#.into()));

    assert_eq!(service.ask("PUT", "/notes/1", Some(TOKEN), "tea").0, 204);
    assert_eq!(service.get("/notes/1"), (200, "tea".into()));
    assert_eq!(service.ask("PUT", "/notes/3", Some(TOKEN), "jam").0, 404);
}

#[test]
fn writing_needs_the_token_which_is_never_logged() {
    let service = Service::start(Some(TOKEN));
    assert_eq!(service.ask("POST", "/notes", Some(TOKEN), "kept").0, 201);
    for token in [None, Some(""), Some("open"), Some("open-sesame!")] {
        assert_eq!(service.ask("POST", "/notes", token, "new").0, 401);
        assert_eq!(service.ask("PUT", "/notes/1", token, "changed").0, 401);
    }
    assert_eq!((service.get("/notes/1").1, service.get("/notes/2").0), ("kept".into(), 404));

    assert!(!service.curl_line.contains(TOKEN));
    let log = service.log();
    assert!(log.contains("update{id=1}") && !log.contains("sesame"), "{log}");
}

#[test]
fn without_a_token_it_makes_one_and_prints_it() {
    let service = Service::start(None);
    let (_, rest) = service.curl_line.split_once("Bearer ").unwrap();
    let (token, _) = rest.split_once('"').unwrap();
    assert_eq!(service.ask("POST", "/notes", Some(token), "milk").0, 201);
    assert_ne!(Service::start(None).curl_line.split_once("Bearer ").unwrap().1[..32], *token);
}

#[test]
fn a_setting_that_makes_no_sense_is_named() {
    for (name, value) in [("PORT", "http"), ("TOKEN", "")] {
        let mut program = Command::new(env!("CARGO_BIN_EXE_notes"));
        let output = program.env("PORT", "0").env(name, value).output().unwrap();
        assert!(!output.status.success() && String::from_utf8_lossy(&output.stderr).contains(name));
    }
}
