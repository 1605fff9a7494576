namespace UavRecon.Engine.Studies;

public enum StudyKind
{
    /// <summary>Every model's speed changed by so many km/h (the paper's Table 5).</summary>
    Speed,

    /// <summary>So many drones of one model (Table 6).</summary>
    Fleet,

    /// <summary>So many drones, of each model in turn (Table 7).</summary>
    Mix,

    /// <summary>The fleet as one model, with so many minutes of battery (Table 8).</summary>
    Endurance,

    /// <summary>The algorithms side by side over several seeds (Table 9).</summary>
    Algorithms,

    /// <summary>The same, with random sites added up to so many (Table 10).</summary>
    Growth,

    /// <summary>The fewest drones that land by a deadline.</summary>
    Deadline,

    /// <summary>Which model helps most as one more drone.</summary>
    OneMore,

    /// <summary>What the urgent-first objective buys and costs.</summary>
    Urgent,
}
