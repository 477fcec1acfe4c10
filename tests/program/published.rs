//! Worked examples from books and courses.

use crate::{code_list, json, with};

enum Printed {
    Total,
    /// These arguments must give exactly these words.
    Codes(&'static str),
    /// No convention gives these words, but they are as good.
    Optimal(&'static str),
}

#[rustfmt::skip]
const CASES: &[(&[&str], &str, Printed)] = &[
    // Cormen, Leiserson, Rivest and Stein
    (&["--weights", "a=45,b=13,c=12,d=16,e=9,f=5"], "224",
        Printed::Codes("a=0,b=101,c=100,d=111,e=1101,f=1100")),
    // CLRS exercise 16.3-3, community solutions
    (&["--weights", "a=1,b=1,c=2,d=3,e=5,f=8,g=13,h=21", "--order", "reverse"], "132",
        Printed::Codes("a=1111111,b=1111110,c=111110,d=11110,e=1110,f=110,g=10,h=0")),
    // Wikipedia
    (&["--text", "A_DEAD_DAD_CEDED_A_BAD_BABE_A_BEADED_ABACA_BED"], "115",
        Printed::Codes("_=00,D=01,A=10,E=110,C=1110,B=1111")),
    // Wikipedia
    (&["--text", "this is an example of a huffman tree"], "135",
        Printed::Optimal(r#"" "=111,a=010,e=000,f=1101,h=1010,i=1000,m=0111,n=0010,s=1011,t=0110,l=11001,o=00110,p=10011,r=11000,u=00111,x=10010"#)),
    // Wikipedia
    (&["--weights", "a=0.10,b=0.15,c=0.30,d=0.16,e=0.29"], "2.25",
        Printed::Codes("a=010,b=011,c=11,d=00,e=10")),
    // Stanford CS106B
    (&["--weights", r#"" "=2,a=3,b=3,c=1,EOF=1"#], "22",
        Printed::Codes(r#"" "=00,a=10,b=11,c=010,EOF=011"#)),
    // Stanford CS106B
    (&["--text", "STREETTEST", "--ties", "merged-first"], "19",
        Printed::Codes("T=0,R=100,S=101,E=11")),
    // Duke
    (&["--text", "go go gophers"], "37",
        Printed::Optimal(r#"g=00,o=01,p=1110,h=1101,e=101,r=1111,s=1100," "=100"#)),
    // Sedgewick and Wayne, algs4
    (&["--text", "ABRACADABRA!", "--ties", "heap", "--order", "symbol"], "28",
        Printed::Codes("A=0,D=100,!=1010,C=1011,R=110,B=111")),
    // Cover and Thomas, 5.6
    (&["--weights", "1=0.25,2=0.25,3=0.2,4=0.15,5=0.15", "--order", "reverse", "--first-bit", "1"], "2.3",
        Printed::Codes("1=01,2=10,3=11,4=000,5=001")),
    // Huffman 1952
    (&["--weights", "m01=0.20,m02=0.18,m03=0.10,m04=0.10,m05=0.10,m06=0.06,m07=0.06,m08=0.04,m09=0.04,m10=0.04,m11=0.04,m12=0.03,m13=0.01"], "3.42",
        Printed::Total),
    // SICP 2.3.4
    (&["--weights", "A=8,B=3,C=1,D=1,E=1,F=1,G=1,H=1"], "41",
        Printed::Optimal("A=0,B=100,C=1010,D=1011,E=1100,F=1101,G=1110,H=1111")),
    // GATE exam 2007
    (&["--weights", "a=1/2,b=1/4,c=1/8,d=1/16,e=1/32,f=1/32"], "1.9375",
        Printed::Codes("a=0,b=10,c=110,d=1110,e=11110,f=11111")),
    // Cover and Thomas, 5.6
    (&["--weights", "1=0.25,2=0.25,3=0.2,4=0.15,5=0.15", "--order", "reverse", "--first-bit", "1", "--arity", "3"], "1.5",
        Printed::Codes("1=1,2=2,3=00,4=01,5=02")),
    // Cover and Thomas, 5.6
    (&["--weights", "1=0.25,2=0.25,3=0.2,4=0.1,5=0.1,6=0.1", "--order", "reverse", "--first-bit", "1", "--arity", "3"], "1.7",
        Printed::Codes("1=1,2=2,3=01,4=02,5=000,6=001")),
    // Huffman 1952
    (&["--weights", "m1=0.22,m2=0.20,m3=0.18,m4=0.15,m5=0.10,m6=0.08,m7=0.05,m8=0.02", "--arity", "4"], "1.47",
        Printed::Total),
    // Sayood
    (&["--weights", "a1=0.2,a2=0.4,a3=0.2,a4=0.1,a5=0.1", "--order", "reverse", "--first-bit", "1"], "2.2",
        Printed::Codes("a1=10,a2=00,a3=11,a4=010,a5=011")),
    // Cardiff multimedia notes
    (&["--weights", "A=15,B=7,C=6,D=6,E=5", "--method", "shannon-fano"], "89",
        Printed::Codes("A=00,B=01,C=10,D=110,E=111")),
    // RFC 1951, 3.2.2 (weights chosen to give its lengths)
    (&["--weights", "A=2,B=2,C=2,D=2,E=2,F=4,G=1,H=1", "--canonical"], "46",
        Printed::Codes("A=010,B=011,C=100,D=101,E=110,F=00,G=1110,H=1111")),
    // Katajainen, Moffat and Turpin
    (&["--weights", "a=1,b=1,c=5,d=7,e=10,f=14", "--max-length", "3"], "90",
        Printed::Total),
    // Katajainen, Moffat and Turpin
    (&["--weights", "a=1,b=1,c=5,d=7,e=10,f=14", "--max-length", "4"], "85",
        Printed::Total),
    // lecture notes
    (&["--weights", "E=125,T=93,A=80,O=76,I=73,N=71,S=65,R=61,H=55,L=41,D=40,C=31,U=27"], "3036",
        Printed::Optimal("A=000,C=11100,D=0100,E=110,H=1111,I=1011,L=0101,N=1010,O=001,R=1000,S=1001,T=011,U=11101")),
    // lecture notes
    (&["--weights", r#"" "=4,i=6,e=1,f=1,a=4,b=3"#], "45",
        Printed::Total),
    // lecture notes
    (&["--weights", "A=5,B=10,C=7,D=3"], "48",
        Printed::Total),
    // lecture notes
    (&["--weights", ".32,.25,.20,.18,.05", "--first-bit", "1"], "2.23",
        Printed::Codes("a=00,b=01,c=11,d=100,e=101")),
    // lecture notes
    (&["--weights", "a=25,b=20,c=15,d=10,e=8,i=5"], "202",
        Printed::Total),
    // Erickson's notes, which print 646 from lengths whose Kraft sum is 17/16
    (&["--weights", "A=3,C=3,D=2,E=26,F=5,G=3,H=8,I=13,L=2,N=16,O=9,R=6,S=27,T=22,U=2,V=5,W=8,X=4,Y=5,Z=1"], "649",
        Printed::Total),
];

#[test]
fn every_case_gives_its_printed_total_and_words() {
    for (args, total, printed) in CASES {
        let codes = json(&with(&["codes"], args));
        assert_eq!(codes["total"], *total, "{args:?}");
        match printed {
            Printed::Total => {}
            Printed::Codes(words) => {
                let mut words: Vec<_> =
                    words.split(',').map(|item| item.replace('"', "")).collect();
                words.sort();
                assert_eq!(code_list(&codes), words, "{args:?}");
            }
            Printed::Optimal(words) => assert_eq!(
                json(&with(&["check", "--code", words], args))["verdict"],
                "optimal"
            ),
        }
    }
}
