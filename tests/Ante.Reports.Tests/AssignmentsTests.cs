namespace Ante.Reports.Tests;

public class AssignmentsTests
{
    [Test]
    public void Each_change_is_listed_once_whether_or_not_it_made_an_event() => Reported.Expect(
        "assignments",
        "member role status",
        """
        class XYZ
        specialist SPEC XYZ
        trader T1 XYZ
        trader T2
        T2 apply XYZ
        deny T2 XYZ
        T2 appeal XYZ
        trader T2 XYZ
        T1 leave
        T1 arrive XYZ
        suspend T1 XYZ
        reinstate T1 XYZ
        unassign T1 XYZ
        """,
        "SPEC specialist assigned",
        "T1 trader assigned",
        "T2 trader applied",
        "T2 trader denied",
        "T2 trader appealed",
        "T2 trader assigned",
        "T1 trader left",
        "T1 trader arrived",
        "T1 trader suspended",
        "T1 trader assigned",
        "T1 trader ended");
}
