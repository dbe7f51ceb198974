//! Which letters like to stand together.

use std::sync::LazyLock;

/// Each letter, those that follow it more often than chance would have, and after `<` the letters
/// of ASCII that lead to it so. They were counted as the letters of each language were.
const PAIRS: &str = "\
    ße<eu à<rt áclnrstv<klmnrtvz âmnrt<cmrt ão<s ählnrt<hklmrtvw ådlnrt<hlmpr ælnrst<lrsv \
    çaeiãõı<aein èmrst<bhilorst écdeghmnrst<dhklmnrstv êmnst<dlrtu ì<dlrs íacdmnrstv<lnrstz \
    înt<a ñao<ae ò<iru ódlnrsw<iklmprtz ôlt<dr õeinprt<lsv öfgklnrstvzßö<bdfghklmrtyz \
    øgkr<flnt ù<in úbcjlmnstč<bgjmns übcghklmnrszü<dfgklrstz ýcm<knv ăr<crtz ącd<ijnz \
    ćaeiu<aeiuy čaeiní<aeiou đaeu<aeo ęcdt<ijtz ělnt<dmntv ğeilı<aeio ılnrğş<dlnrs ľakno<eho \
    łaouą<as ńcs<aeo őkls<dltz řeií<pt śclwć<ejoy şilt<aei šeiktíč<eiotu ţi<acn ťa<ais \
    ůs<dkmprt ű<m ź<d żeny<aeou žaeiní<adeoru \
    έν ής ία αγλνπρςτφ γρ δει είινπρςτ ημςστ θε ικσ κήαεοό λεηλο μέαεο ναεηοτ ολμπςυύ παειορ \
    ράίαγιο σεημτυ τάήαεηιορ υμνπ χε ων ών \
    авзлнтя бо ваеиоыі го даеио едлмнрст за изйкмстя каио лаеиоьі маеио наеиноыяі \
    обвгдйлмрст пеор раеиоу склптя тавеиорь увс циі че ый ьн івд \
    אוילמר בויער גוי דוי הח וגדןנספרת חויל טוי יםןנקת כו לאהי מונעקש נהוי סוי עוי פויר צוי \
    קויר ראוי שוילר \
    اءئترلن باري تحرو جا دي رةوي ستي عم في قا لأتحعفقكم مةسعو ندي ها ورن يةدن \
    กจาิเ ขอ้ คว งแ ชื้ ดข้ ตัิ้ ที พก ฟ้ มาีู่ รถะั์ ลา วา สา หนร อกงมย ังนบ้ างดนมยร ำห ิด \
    ีย่ ือ่ ูล เกปล แพฟ ใชน ไดม ่งมสอา ้งมอา";

/// In the order of the letters: each with its followers and its leaders.
static ROWS: LazyLock<Vec<(char, &str, &str)>> = LazyLock::new(|| {
    let row = |entry: &'static str| {
        let mut letters = entry.chars();
        let (letter, rest) = (letters.next()?, letters.as_str());
        let (followers, leaders) = rest.split_once('<').unwrap_or((rest, ""));
        Some((letter, followers, leaders))
    };
    PAIRS.split(' ').filter_map(row).collect()
});

pub(super) fn is_common(first: char, second: char) -> bool {
    let row = |letter| Some(ROWS[ROWS.binary_search_by_key(&letter, |row| row.0).ok()?]);
    match first.is_ascii() {
        true => row(second).is_some_and(|(_, _, leaders)| leaders.contains(first)),
        false => row(first).is_some_and(|(_, followers, _)| followers.contains(second)),
    }
}
