"""The Gibbs functions of seawater and ice, and what follows from them: temperatures, entropy, freezing."""
