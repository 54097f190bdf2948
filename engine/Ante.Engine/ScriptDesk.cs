using System.Text;
using Ante.Engine.Simulation;
using Ante.Scripts.Parsing;

namespace Ante.Engine;

/// <summary>
/// Runs script lines beside the members' own sessions. Their commands enter with no session and no number, as a set-up's do, and the
/// operator's audit session sees what follows.
/// </summary>
internal sealed class ScriptDesk : MessageHandler, IVenue
{
    private readonly World world;
    private readonly Transcriber transcriber;
    private readonly ScriptRunner runner;
    private StringBuilder? transcript;

    public ScriptDesk(World world)
    {
        (this.world, transcriber) = (world, new Transcriber(words => transcript?.Append("> ").Append(words).Append('\n')));
        runner = new ScriptRunner(this, transcriber);
        const SessionOptions Everything = SessionOptions.WatchOnly | SessionOptions.Feed | SessionOptions.Audit;
        AnteClient.Connect(world.OptionsFor(ExchangeOperator.Name) with { Session = Everything }, this);
    }

    public Timestamp Now => world.Now;

    public string Run(IEnumerable<ScriptLine> lines)
    {
        transcript = new StringBuilder();
        try
        {
            foreach (var line in lines)
            {
                transcript.Append(InputException.Printable(line.Text)).Append('\n');
                runner.Run(line.Statement);
            }

            return transcript.ToString();
        }
        finally
        {
            transcript = null;
        }
    }

    /// <summary>An answer names no sender in a transcript, so one to a client's command would read as the script's own.</summary>
    public override void Handle(ReadOnlySpan<byte> message)
    {
        if (!Schema.TypeOf(message).IsAnswer() || Schema.AnsweredBy(message) == 0)
            transcriber.Handle(message);
    }

    public string? Send(string sender, Span<byte> command)
    {
        if (transcriber.FindMember(sender) is not { } member)
            return RejectReason.UnknownMember.Describe();

        world.Send(member, command);
        return null;
    }

    public void WaitUntil(Timestamp time) => world.AdvanceTo(time);

    public string? StartDay(Timestamp opening, Span<byte> command)
    {
        world.Now = Timestamp.Later(world.Now, opening);
        return Send(ExchangeOperator.Name.ToString(), command);
    }
}
