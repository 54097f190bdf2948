namespace Ante.Reports.Kinds;

/// <summary>Who asked for which class, what the exchange decided, and when traders were away from the post.</summary>
internal sealed class AssignmentsReport(ReportContext context) : Report(context)
{
    // An admission makes an event only if it follows an application or an earlier assignment.
    private (KnownClass Class, KnownMember Member, Role Role)? admitted;

    public static ReportKind Kind { get; } = new(
        "assignments",
        "applications, assignments, denials, suspensions and presence at the post",
        "time class member role status",
        context => new AssignmentsReport(context))
    {
        HasSeries = false,
    };

    public override void Settle()
    {
        if (admitted is var (optionClass, member, role))
            WriteRow(optionClass, member, role, AssignmentStatus.Assigned.Word());
        admitted = null;
    }

    protected override void OnAdmitMember(AdmitMemberDecoder message)
    {
        if (Register.FindClass(message.ClassName) is { } optionClass && optionClass.IsAssigned(Register[message.Name]))
            admitted = (optionClass, Register[message.Name], message.Role);
    }

    protected override void OnAssignmentChanged(AssignmentChangedDecoder message)
    {
        // The operator gets a copy of a request.
        if (Register[message.Header] != Register[message.Trader])
            return;

        admitted = null;
        WriteRow(Register[message.ClassName], Register[message.Trader], Role.Trader, message.Status.Word());
    }

    protected override void OnPresenceChanged(PresenceChangedDecoder message) =>
        WriteRow(Register[message.ClassName], Register[message.Header], Role.Trader, message.On == 1 ? "arrived" : "left");

    private void WriteRow(KnownClass optionClass, KnownMember member, Role role, string status)
    {
        if (Filter.Wants(optionClass) && Filter.Wants(member) && Filter.Wants(Register.Now))
            Write(Register.Now.Time, optionClass.Name, member.Name, role.Word(), status);
    }
}
