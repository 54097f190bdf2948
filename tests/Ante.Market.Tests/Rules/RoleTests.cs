namespace Ante.Market.Tests.Rules;

public class RoleTests
{
    [TestCase("SPEC halt A")]
    [TestCase("F1 class ABC")]
    [TestCase("T1 series XYZ300118P00050000")]
    [TestCase("F1 firm F3")]
    [TestCase("SPEC away A 2.00 2.10")]
    [TestCase("operator buy o1 A 1@2.00")]
    [TestCase("operator quote A 10@2.00 10@2.20")]
    [TestCase("operator open A")]
    [TestCase("F1 join A 10")]
    [TestCase("SPEC join A 10")]
    [TestCase("T1 emergency A 1 10")]
    [TestCase("T1 close A")]
    [TestCase("F1 books A")]
    public void A_command_outside_the_senders_role_is_refused(string command) =>
        Floor.ExpectWhenOpen($"{command}\n> rejected not allowed for this member");

    [Test]
    public void Nobody_can_touch_or_probe_for_another_members_order() => Floor.ExpectWhenOpen("""
        F1 buy o1 A 5@2.10
        > display F1/o1 5 betters
        F2 cancel o1
        > rejected unknown order
        T1 book F1/o1
        > rejected no such order is in a Display Book whose specialist is the sender
        T1 book F1/o2
        > rejected no such order is in a Display Book whose specialist is the sender
        """);

    [Test]
    public void Participants_see_both_books_but_no_stop_and_only_the_names_that_they_need() => Floor.ExpectWhenOpen("""
        F1 buy o1 A 5@1.95 broker-dealer
        > booked F1/o1 5@1.95
        F2 buy o2 A 7@2.10
        > display F2/o2 7 betters
        F2 buy o3 A 7@market stop=2.50
        > held F2/o3
        T1 sell t1 A 3@2.30
        > booked T1/t1 3@2.30
        T1 books A
        > entry A quote buy 50@2.00 participant
        > entry A booked buy 5@1.95 broker-dealer
        > entry A quote sell 50@2.20 participant
        > entry A booked sell 3@2.30 participant T1/t1
        > entry A display buy 7@2.10 customer
        SPEC books A
        > entry A quote buy 50@2.00 participant SPEC
        > entry A booked buy 5@1.95 broker-dealer
        > entry A quote sell 50@2.20 participant SPEC
        > entry A booked sell 3@2.30 participant
        > entry A display buy 7@2.10 customer F2/o2
        """);
}
