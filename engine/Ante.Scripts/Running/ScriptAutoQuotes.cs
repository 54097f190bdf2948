using Ante.AutoQuote;
using Ante.AutoQuote.Quoting;
using Ante.Scripts.Parsing;

namespace Ante.Scripts.Running;

/// <summary>Stands in for the programs of the participants whose auto-quotes a script has switched on.</summary>
internal sealed class ScriptAutoQuotes(IVenue venue, Transcriber transcriber) : MessageHandler
{
    // A quote that takes a large booked order is used up and refreshed again and again. The rest waits for the next line.
    private const int MostRounds = 20;

    private static readonly TimeSpan BetweenPolls = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan BetweenLooks = TimeSpan.FromMilliseconds(5);

    private readonly OrderedDictionary<MemberId, AutoQuoter> quoters = [];
    private readonly CommandBatch batch = new();
    private readonly byte[] answer = new byte[Schema.MaxMessageLength];
    private int answerLength;

    private ReadOnlySpan<byte> Answer => answer.AsSpan(0, answerLength);

    /// <returns>Why it was refused, or null.</returns>
    public string? Obey(AutoQuoteStatement statement)
    {
        if (transcriber.FindMember(statement.Sender) is not { } member)
            return RejectReason.UnknownMember.Describe();

        var quoter = quoters.GetValueOrDefault(member) ?? new AutoQuoter(transcriber.Classes, transcriber.Market);
        if (quoter.Obey(statement, transcriber.IdOf) is { } why)
            return why;

        quoters[member] = quoter;
        transcriber.Listener = this;
        return null;
    }

    /// <summary>Sends a line's command, which its sender's auto-quote must know of.</summary>
    public string? Send(string sender, Span<byte> command)
    {
        var why = venue.Send(sender, command);
        if (why is null && transcriber.FindMember(sender) is { } member)
            quoters.GetValueOrDefault(member)?.AnsweredByHand(command, Answer);
        return why;
    }

    /// <summary>At a live venue the underlying moves while a script waits.</summary>
    public void WaitUntil(Timestamp time)
    {
        while (venue.IsLive && quoters.Count > 0 && venue.Now + BetweenLooks < time)
        {
            venue.WaitUntil(venue.Now + BetweenLooks);
            Requote();
        }

        venue.WaitUntil(time);
    }

    /// <summary>Sends what has changed, in the order in which the participants first switched on.</summary>
    public void Requote()
    {
        for (var (round, hasSent) = (0, true); hasSent && round < MostRounds; round++)
        {
            hasSent = false;
            for (var place = 0; place < quoters.Count; place++)
                hasSent |= Requote(quoters.GetAt(place).Key, quoters.GetAt(place).Value);
        }
    }

    public override void Handle(ReadOnlySpan<byte> message)
    {
        var type = Schema.TypeOf(message);
        if (type.IsAnswer())
        {
            message.CopyTo(answer);
            answerLength = message.Length;
        }
        else if (type.IsPrivateEvent())
        {
            quoters.GetValueOrDefault(Schema.HeaderOf(message).Member)?.Handle(message);
        }
        else
        {
            foreach (var quoter in quoters.Values)
                quoter.Handle(message);
        }
    }

    private bool Requote(MemberId member, AutoQuoter quoter)
    {
        var now = venue.Now;
        while (quoter.Solve(now, BetweenPolls) > 0 || quoter.HasGridsToSolve)
        {
            if (venue.IsLive)
                venue.WaitUntil(venue.Now);
        }

        quoter.Requote(venue.Now, batch);
        for (var place = 0; place < batch.Count; place++)
        {
            if (venue.Send(transcriber.NameOf(member), batch[place]) is { } why)
            {
                transcriber.Rejected(why);
                quoters.Remove(member);
                return false;
            }

            quoter.Answered(batch[place], Answer);
        }

        return batch.Count > 0;
    }
}
