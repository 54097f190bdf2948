using System.Text.Json.Nodes;

namespace Ante.Floor.Tests;

[Parallelizable(ParallelScope.Children)]
public class ScreenTests
{
    private const string BookedOffer = "F1 sell c1 B 100@1.10\nSPEC book F1/c1";

    [Test]
    public async Task While_a_window_is_open_a_trader_sees_only_his_own_claim_and_a_firm_never_sees_it()
    {
        using var floor = new TestFloor();
        using var trader = await RawScreen.Open(floor.Address, floor.KeyOf("T2"));
        using var official = await RawScreen.Open(floor.Address, floor.KeyOf("O1"));
        using var firm = await RawScreen.Open(floor.Address, floor.KeyOf("F1"));
        floor.Run($"{BookedOffer}\nT1 buy t1 B 100@1.10\nT2 buy t2 B 60@1.10 ioc");

        Assert.That(Claimants(await official.Until("windows", all => Claimants(all).Length == 2)), Is.EqualTo(new[] { "T1", "T2" }));
        Assert.That(Claimants(await trader.Until("windows", all => Claimants(all).Length > 0)), Is.EqualTo(new[] { "T2" }));
        Assert.That((int)trader.Shown["windows"][0]["pool"], Is.EqualTo(100));
        await firm.Until("fills", fills => fills.AsArray().Count == 1);
        await firm.Until("books", books => books["refusal"] is not null);
        Assert.That((firm.Shown["windows"].AsArray().Count, firm.Shown["books"]["lines"].AsArray().Count), Is.EqualTo((0, 0)));
    }

    [Test]
    public async Task A_screen_that_opens_late_shows_the_fills_orders_and_display_book_from_before()
    {
        using var floor = new TestFloor();
        using (await RawScreen.Open(floor.Address, floor.KeyOf("operator")))
            floor.Run("F1 buy o1 A 5@market\nF1 buy o2 A 500@market\nF1 buy o3 A 5@1.50 gtc");
        using var firm = await RawScreen.Open(floor.Address, floor.KeyOf("F1"));
        using var specialist = await RawScreen.Open(floor.Address, floor.KeyOf("SPEC"), "post");

        var orders = await firm.Until("orders", shown => shown["lines"].AsArray().Count > 0);
        Assert.That(
            orders["lines"].AsArray().Select(order => $"{order["id"]} {order["waits"]}"), Is.EqualTo(new[] { "o3 booked", "o2 display" }));
        Assert.That((string)(await firm.Until("fills", fills => fills.AsArray().Count == 1))[0]["source"], Is.EqualTo("o1"));
        Assert.That((string)specialist.Shown["post"]["displayBook"][0]["id"], Is.EqualTo("o2"));
    }

    [Test]
    public async Task An_idle_floor_is_asked_nothing_however_long_a_screen_watches_it()
    {
        using var floor = new TestFloor();
        using var screen = await RawScreen.Open(floor.Address, floor.KeyOf("T1"));
        await screen.Until("books", books => books["lines"].AsArray().Count > 0);
        async Task<long> LastEventAfter(int milliseconds)
        {
            var until = (long)screen.Shown["now"] + milliseconds;
            await screen.Until("now", now => (long)now > until);
            return (long)screen.Shown["lastEvent"];
        }

        var (before, after) = (await LastEventAfter(1500), await LastEventAfter(1500));
        for (var tries = 0; before != after && tries < 10; tries++)
            (before, after) = (after, await LastEventAfter(1500));
        Assert.That(after, Is.EqualTo(before));
    }

    [Test]
    public async Task A_stalled_screen_holds_up_no_other_and_its_next_frame_is_current_with_every_fill()
    {
        using var floor = new TestFloor();
        using var stalled = await RawScreen.Open(floor.Address, floor.KeyOf("F1"));
        using var live = await RawScreen.Open(floor.Address, floor.KeyOf("F1"));
        await stalled.Draw();

        floor.Run(string.Join('\n', Enumerable.Range(1, 40).Select(number => $"F1 buy o{number} A 1@market")));
        await live.Until("fills", fills => fills.AsArray().Count == 40);
        await live.Until("quotes", quotes => (int)quotes[0][6] == 40);
        await stalled.Tell(new { drawn = true });
        var next = await stalled.Draw();

        Assert.That((next["fills"].AsArray().Count, next["tape"].AsArray().Count), Is.EqualTo((40, 40)));
        Assert.That(next["quotes"][0].ToJsonString(), Is.EqualTo("""[0,50,"2.00","2.20",10,"2.20",40,"open"]"""));
        Assert.That(next.ContainsKey("chain"), Is.False, "what has not changed is not sent again");
    }

    [Test]
    public async Task While_the_exchange_is_down_a_screen_says_so_and_sends_nothing_then_or_later()
    {
        using var floor = new TestFloor();
        using var screen = await RawScreen.Open(floor.Address, floor.KeyOf("F1"));
        floor.StopExchange();
        await screen.Until("whyDown", _ => true);
        Assert.That(await screen.Send("buy never A 1@market"), Does.StartWith("not sent"));

        floor.StartExchange();
        floor.Run("F1 buy o1 A 2@market");
        var fills = await screen.Until("fills", all => all.AsArray().Count > 0);
        Assert.That((fills.AsArray().Single()["source"].ToString(), screen.Shown["whyDown"]), Is.EqualTo(("o1", (JsonNode)null)));
    }

    [Test]
    public async Task A_member_with_too_many_orders_to_list_is_told_so()
    {
        var orders = Enumerable.Range(0, 1001).Select(number => $"F1 buy o{number} A 1@1");
        using var floor = new TestFloor(string.Join('\n', orders.Prepend(TestFloor.Market)));
        using var screen = await RawScreen.Open(floor.Address, floor.KeyOf("F1"));
        Assert.That((string)(await screen.Until("orders", shown => shown["refusal"] is not null))["refusal"], Does.Contain("1,000"));

        Assert.That(await screen.Send("cancel o7"), Is.EqualTo("accepted"));
        Assert.That((await screen.Until("orders", shown => shown["refusal"] is null))["lines"].AsArray(), Has.Count.EqualTo(1000));
    }

    [Test]
    public async Task Screens_past_the_limit_are_refused_until_one_closes()
    {
        using var floor = new TestFloor();
        var pass = (await RawScreen.SignIn(floor.Address, new { key = floor.KeyOf("T1") }))[0];
        async Task<RawScreen> Open() => await RawScreen.Greet(floor.Address, new { pass }) is var screen && await screen.Draw() is null
            ? throw new InvalidOperationException(screen.WhyClosed)
            : screen;

        var screens = await Task.WhenAll(Enumerable.Range(0, Post.MaxScreens).Select(_ => Open()));
        Assert.That(Open, Throws.InvalidOperationException.With.Message.EqualTo("1008 the console already has 64 screens"));
        screens[0].Dispose();
        Assert.That(
            () => Open().ContinueWith(opening => opening.IsCompletedSuccessfully, TaskScheduler.Default).Result,
            Is.True.After((int)TestFloor.Patience.TotalMilliseconds, 50));
        Array.ForEach(screens, screen => screen.Dispose());
    }

    private static string[] Claimants(JsonNode windows) =>
        [.. windows.AsArray().SelectMany(window => window["shares"].AsArray()).Select(share => (string)share["member"])];
}
