using Ante.Load.Demo.Tallies;
using Ante.Market;

namespace Ante.Load.Demo.Casts;

/// <summary>One model's demo: what is listed, who trades it, what is counted, and how it starts and ends.</summary>
internal abstract class Cast(Stock stock)
{
    public Stock Stock => stock;

    public abstract int SeriesCount { get; }

    /// <summary>What the server starts with. They set its clock to 09:30.</summary>
    public abstract IEnumerable<StampedInput> Inputs { get; }

    /// <summary>In the order in which they log on.</summary>
    public OrderedDictionary<MemberName, SimulatedMember> Members { get; } = [];

    public List<Tally> Tallies { get; } = [];

    /// <param name="chain">Asked for only by the models that trade options.</param>
    public static Cast For(DemoModel model, Func<Chain> chain) => model switch
    {
        DemoModel.Ante => new OptionsCast(new Floor(chain(), traders: 4, firms: 2)),
        DemoModel.OptionsWheel => new OptionsWheelCast(chain()),
        DemoModel.AutoEx => new EtfCast(),
        DemoModel.PriceTime => new PriceTimeCast(),
        DemoModel.Montage => new MontageCast(),
        _ => throw new ArgumentOutOfRangeException(nameof(model)),
    };

    /// <summary>Sends what comes before trading, once all have logged on.</summary>
    public virtual void Open()
    {
    }

    /// <param name="settle">Waits until all that was sent has taken effect.</param>
    public virtual void Close(Observer observer, Action settle) => settle();
}
