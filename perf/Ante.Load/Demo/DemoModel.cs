namespace Ante.Load.Demo;

/// <summary>The markets that the demo can run. The auto-ex model has two, since its rules for shares and for options differ.</summary>
internal enum DemoModel
{
    Ante,
    PriceTime,
    AutoEx,
    OptionsWheel,
    Montage,
}
