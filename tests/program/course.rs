//! The questions that courses ask, with the answers that their books and sheets print.

use crate::*;

#[track_caller]
fn assert_near(value: &serde_json::Value, expected: f64) {
    assert!(
        (value.as_f64().unwrap() - expected).abs() < 1e-6,
        "{value} is not {expected}"
    );
}

#[test]
fn efficiency_redundancy_and_variance() {
    let codes = json(&["codes", "-w", "0.4,0.2,0.2,0.1,0.1"]);
    assert_near(&codes["efficiency"], 0.964513);
    assert_near(&codes["redundancy"], 0.078072);
    assert_near(&codes["variance"], 0.16);
    assert!(codes.get("utf8_bits").is_none());
}

#[test]
fn each_baseline_is_named_with_its_own_saving() {
    let text = printed(&["codes", "--text", "LOSSLESS"]);
    assert!(text.contains("16 bits at 2 per symbol; this code saves 12.5%"));
    assert!(text.contains("7-bit ASCII   56 bits; this code saves 75%"));
    let accented = json(&["codes", "--text", "año"]);
    assert_eq!(
        (accented.get("ascii_bits"), &accented["utf8_bits"]),
        (None, &"32".into())
    );
}
