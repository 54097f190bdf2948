using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Ante.Floor.Tests;

public class PageTests : BrowserTest
{
    private const string PutsBid = "#chain tr:first-child td:nth-child(9)";

    [Test]
    public async Task A_customers_order_is_booked_and_two_traders_take_it_and_the_page_shows_the_rulebooks_split()
    {
        using var floor = new TestFloor();
        var (firm, specialist) = (await SignIn(floor, "F1"), await SignIn(floor, "SPEC"));
        var (first, second) = (await SignIn(floor, "T1"), await SignIn(floor, "T2"));

        await firm.Keyboard.PressAsync("ArrowRight");
        await firm.Keyboard.PressAsync("s");
        await firm.Send("#order", "size=100", "price=1,10");
        await specialist.HasRows("display", "customer XYZ 18Jan30 50P sell 100 1.10");
        await specialist.Press("#display", "Book");
        await firm.HasRows("orders", "XYZ 18Jan30 50P sell 100 1.10 day booked");

        await first.ClickAsync(PutsBid);
        await first.HasRows("books", "quote 1.30 50", "booked customer 1.10 100", "quote 50 1.00");
        await first.Shows("#chain .picked.sell", "1.10");
        await first.Type("b100\n");
        await second.HasRows("windows", "XYZ 18Jan30 50P buy 100 at 1.10");
        await second.ClickAsync(PutsBid);
        await second.Send("#order", "size=60", "price=1.10");
        await second.HasRows("windows", "XYZ 18Jan30 50P buy 100 at 1.10 T2 60");
        await Assertions.Expect(second.Locator("#windows .clock")).ToHaveTextAsync(new Regex(@"^\d+ s$"));

        // The first gets the take size of 10, the other all that he claimed, and what he cannot absorb goes back to the first.
        floor.Pass(TimeSpan.FromMinutes(10));
        foreach (var page in new[] { first, second, specialist })
        {
            await page.HasNoRows("windows");
            await page.HasRows(
                "splits", "09:40:", "T1 100 40 10 as the first taker 30 of what the others left", "T2 60 60 60 shared with the others");
        }

        await first.HasRows("fills", "XYZ 18Jan30 50P buy 40 1.10 window 1");
        await firm.HasRows("fills", "XYZ 18Jan30 50P sell 100 1.10");
        await firm.HasRows("tape", "XYZ 18Jan30 50P 100 1.10 take");
        await firm.HasNoRows("orders");
        await first.Save("split");
    }

    [Test]
    public async Task A_trader_quotes_joins_orders_and_cancels_by_keyboard_alone()
    {
        using var floor = new TestFloor();
        var page = await SignIn(floor, "T1");
        await page.Type("q20\t2.05\t2.15\t30\n");
        await page.HasRows("books", "quote 2.20 50", "quote T1 2.15 30", "quote T1 20 2.05", "quote 50 2.00");

        await page.Keyboard.PressAsync("Escape");
        await page.Type("]");
        await page.Shows("#books-panel h2", "XYZ 15Feb30 50C");
        await Assertions.Expect(page.Locator("#quote [name=bid]")).ToBeEmptyAsync();
        await page.Type("j25\n");
        await page.HasRows("chain", "75 3.00 3.30 75");

        await page.Keyboard.PressAsync("Escape");
        await page.Type("b10\t2.52\n");
        await page.Shows("#answer", RejectReason.OffTick.Describe());
        await page.Keyboard.PressAsync("Escape");
        await page.Type("/buy mine D 10@2.50\n");
        await page.HasRows("orders", "mine XYZ 15Feb30 50C buy 10 2.50");
        await page.Locator("#orders button").PressAsync("Enter");
        await page.HasNoRows("orders");
        await page.Shows("#notice", "cancelled T1/mine 10 user");
    }

    [Test]
    public async Task The_specialist_works_his_display_book_opens_a_series_and_allocates_by_hand()
    {
        using var floor = new TestFloor($"{TestFloor.Market}\nexchange WEST\nWEST quote D 20@2.90 20@3.20");
        var page = await SignIn(floor, "SPEC");
        floor.Run("F1 buy big A 120@market\nF1 buy held D 10@market\nF1 buy early C 80@0.70");
        await page.HasRows("display", "none F1/big customer XYZ 18Jan30 50C buy 120 market", "F1/held");
        await page.HasRows("rotations", "XYZ 18Jan30 55C pre-open 0.70 50 buy 30");
        await page.Press("#display tr:nth-child(2)", "Send away");
        await page.Shows("#answer", "send F1/held: accepted");
        await page.Press("#display tr:first-child", "All");
        await page.HasNoRows("display");

        await page.Keyboard.PressAsync("ArrowDown");
        await page.Send("#emergency", "ticks=2", "size=25");
        await page.Shows("#emergency-now", "is 2 away, for 25");
        await page.Press("#rotations", "Open");
        await page.HasNoRows("rotations");

        floor.Run("B1 work B\nF1 sell c1 B 100@1.10\nSPEC book F1/c1");
        await page.ClickAsync(PutsBid);
        await page.Press("#hand-panel", "By hand");
        await page.Shows("#engaged-now", "is by hand");
        floor.Run("T1 buy t1 B 100@1.10\nT2 buy t2 B 60@1.10 ioc");
        floor.Pass(TimeSpan.FromMinutes(10));
        floor.Run("F1 buy c2 A 5@2.05");
        await page.Shows("#due", "Allocate XYZ 18Jan30 50P buy 100 at 1.10");
        await page.Save("post");
        await page.Send("#due", "share0=30", "share1=70");
        await page.Shows("#answer", RejectReason.BeyondClaim.Describe());
        await page.Send("#due", "share0=55", "share1=45");
        await page.HasRows("splits", "T1 100 55 55 by the specialist’s hand", "T2 60 45 45 by the specialist’s hand");
        await Assertions.Expect(page.Locator("#due form")).ToHaveCountAsync(0);
    }

    [Test]
    public async Task An_order_in_the_display_book_has_a_clock_until_quote_assist_books_it()
    {
        using var floor = new TestFloor();
        var page = await SignIn(floor, "SPEC");
        floor.Run("F1 buy o1 A 5@2.05");
        await page.Shows("#display .clock", " s");
        floor.Pass(TimeSpan.FromSeconds(30));
        await page.HasNoRows("display");
        await page.HasRows("books", "booked customer 5 2.05");
    }

    [Test]
    public async Task The_operator_admits_limits_halts_and_stops_and_an_official_approves()
    {
        using var floor = new TestFloor();
        floor.Run("T3 apply XYZ\nSPEC assist XYZ off");
        var (page, official) = (await SignIn(floor, "operator"), await SignIn(floor, "O1"));
        floor.Run("SPEC mass-quote A - 50@0.05 C - 50@0.10\nSPEC open C\nF1 buy n1 C 10@0.10\nF1 nullify 1");
        await page.HasRows("approvals", "Quote assist off in XYZ", "F1 asks to nullify 10 XYZ 18Jan30 55C at 0.10", "T3 applied for XYZ");
        await official.Save("official");
        await official.Press("#approvals", "Influx");
        await official.Press("#approvals", "Nullify");
        await page.Press("#approvals", "Assign");
        await page.HasNoRows("approvals");

        await page.Send("#admit", "member=F2");
        await page.Send("#traffic", "member=T1", "rate=5000");
        await page.Send("#protect", "member=F1", "size=600");
        await page.Press("#roll tr[data-key=T2]", "Stop");
        await page.HasRows("roll", "T1 trader XYZ 5,000", "T2 trader XYZ – – – – stopped", "T3 trader XYZ", "F1 firm – – 600", "F2 firm");
        Assert.That(floor.Keys.Find(new MemberName("F2")), Is.Not.Null);

        await page.Press("#halt", "Halt");
        await official.HasRows("halts", "XYZ 18Jan30 50C the specialist reopens it");
        await page.Press("#kill", "Stop trading");
        await page.Shows("#kill-now", "is ON");
        await Assertions.Expect(page.Locator("#charts polyline").Nth(4)).ToHaveAttributeAsync("points", new Regex(@"\d"));
        await page.Save("control");
    }

    [Test]
    public async Task A_name_that_looks_like_markup_or_a_formula_stays_text_in_every_panel_and_report()
    {
        const string Id = "=<img/src=x>&amp;";
        using var floor = new TestFloor();
        var (firm, specialist, page) = (await SignIn(floor, "F1"), await SignIn(floor, "SPEC"), await SignIn(floor, "operator"));
        floor.Run($"F1 buy {Id} A 500@2.20");
        await specialist.HasRows("display", $"F1/{Id}");
        await specialist.Press("#display", "Execute");
        await firm.HasRows("fills", Id);
        await firm.HasRows("orders", Id);

        await page.Keyboard.PressAsync("5");
        await page.SelectOptionAsync("#report-kinds", "trades");
        await page.Press("#report", "Show");
        await page.HasRows("report-rows", Id);
        await page.Save("reports");
        var download = await page.RunAndWaitForDownloadAsync(() => page.Press("#report", "Save as CSV"));
        Assert.That(File.ReadAllText(await download.PathAsync()), Does.Contain($"'{Id}"));
        await page.Send("#report", "member=NOBODY");
        await page.Shows("#report-note", "there is no member \"NOBODY\"");
        foreach (var each in new[] { firm, specialist, page })
            Assert.That(await each.Locator("img").CountAsync(), Is.Zero);
    }

    [Test]
    public async Task A_page_shows_that_it_has_lost_the_server_and_catches_up_by_itself_with_every_fill()
    {
        using var floor = new TestFloor();
        var page = await SignIn(floor, "F1");
        floor.Run("F1 buy before A 1@market");
        await page.HasRows("fills", "before");

        floor.StopConsole();
        await page.Shows("#link", "No connection");
        await page.Shows("#lost", "Not current");
        await page.Save("lost");
        floor.Run("F1 buy unseen A 2@market");
        floor.StopExchange();
        floor.StartConsole();
        await page.Shows("#lost", "exchange");

        floor.StartExchange();
        floor.Run("F1 buy after A 3@market");
        await page.Shows("#link", "Live");
        await page.HasRows("fills", "after", "unseen", "before");
        await page.Shows("#chain .picked.sell + td", "44");
        await Assertions.Expect(page.Locator("#lost")).ToBeHiddenAsync();
    }

    [Test]
    public async Task A_demos_address_signs_in_by_itself_and_one_members_screen_never_stays_for_the_next()
    {
        using var floor = new TestFloor(TestFloor.Market, "F1", "SPEC");
        var page = await Open(floor.Address);
        await page.Shows("#role", "firm");
        floor.Run("F1 buy o1 A 1@market");
        await page.HasRows("fills", "o1");
        Assert.That(page.Url, Does.Not.Contain("#"));

        await page.SelectOptionAsync("#members", "SPEC");
        await page.Shows("#role", "specialist");
        await page.ReloadAsync();
        await page.Shows("#role", "specialist");
        await page.Keyboard.PressAsync("2");
        await Assertions.Expect(page.Locator("#fills > tr")).ToHaveTextAsync([new Regex("sell.*quote")]);

        await page.Press("header", "Sign out");
        await page.Press("header", "Sign out");
        await page.HasNoRows("fills");
        await page.FillAsync("#key", "T1 00");
        await page.Keyboard.PressAsync("Enter");
        await page.Shows("#sign-in-problem", "64 hexadecimal digits");
        await page.Save("sign-in");
        var key = System.Text.Encoding.UTF8.GetBytes(floor.KeyOf("T1"));
        await page.SetInputFilesAsync("#key-file", new FilePayload { Name = "T1.key", MimeType = "text/plain", Buffer = key });
        await page.Shows("#role", "trader");
    }
}
