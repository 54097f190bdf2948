namespace Ante.Floor.Screens;

/// <summary>
/// All that one screen shows now, in the parts that <c>Page/frame.d.ts</c> describes. It holds only copies, so another thread can send it.
/// </summary>
internal static class Frame
{
    extension(Timestamp time)
    {
        /// <summary>Since 1970, as a browser counts.</summary>
        public long Milliseconds => time.Value / 1_000_000;
    }

    public static Dictionary<string, object?> Of(Screen screen, Post post)
    {
        var (desk, picture) = (screen.Desk, post.Picture);
        var frame = new Dictionary<string, object?>
        {
            ["whyDown"] = post.WhyDown ?? desk.WhyDown,
            ["commands"] = screen.Commands.NewestFirst.Select(line => line with { }).ToList(),
        };
        if (frame["whyDown"] is not null || desk.Standing.Members.Count == 0)
            return frame;

        var market = new MarketParts(picture, screen.Watch);
        var own = new TraderParts(picture, desk, market);
        (frame["now"], frame["day"], frame["me"]) = (picture.Now.Milliseconds, picture.Board.Day?.ToString(), own.Me());
        (frame["classes"], frame["chain"], frame["quotes"]) = (market.Classes(), market.Chain(), market.Quotes());
        (frame["underlying"], frame["tape"]) = (market.Class?.Underlying, market.Tape());
        (frame["fills"], frame["lastEvent"], frame["notices"]) = (own.Fills(), desk.Blotter.Unbroken, own.Notices());
        if (screen.Watch.Tab is Tab.Trade or Tab.Post)
            (frame["books"], frame["orders"], frame["windows"], frame["splits"]) = (own.Books(), own.Orders(), own.Windows(), own.Splits());
        if (screen.Watch.Tab == Tab.Post)
            frame["post"] = new SpecialistParts(picture, desk, market).Post();
        if (screen.Watch.Tab is Tab.Control or Tab.Reports && desk.Standing.IsSupervisor)
            (frame["control"], frame["readings"]) = (new ControlParts(picture, desk.Standing).Control(), post.Gauges.All);
        return frame;
    }
}
