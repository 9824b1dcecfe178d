// What each word of a formula means. A test holds these lists to the engine's own.

export const BOID_HELP: Record<string, string> = {
  position: "The boid's place. y points down.",
  velocity: "Its velocity.",
  heading: "The direction of its velocity, with a length of 1.",
  speed: "The length of its velocity.",
  health: "Its health.",
  age: "Its age, which is drawn from 0 to 1 at the start.",
  topSpeed: "The fastest that it can fly.",
  sight: "How far it sees.",
  stamina: "From 0, exhausted, to 1.",
  id: "Its number in its flock, counted from 0.",
  goal: "The offset to the goal, or zero if the boid does not know it.",
  living: "How many boids of its flock are alive.",
  time: "The seconds since the start.",
  dt: "The seconds of one step.",
  random: "A number from 0 up to 1, which is drawn once for each boid and step.",
};

export const SENSE_HELP: Record<string, string> = {
  neighbours: "The flockmates in sight.",
  rivals: "The boids of other flocks in sight, apart from hunters and prey.",
  food: "The patches of food.",
  predators: "The boids in sight that hunt this flock.",
  prey: "The boids in sight that this flock hunts.",
  all: "The boids of every flock in sight.",
  obstacles: "The nearest point of each obstacle in sight.",
  edges: "The nearest point of each edge in sight.",
  ahead: "The first obstacle or edge along the boid's heading.",
};

export const PART_HELP: Record<string, string> = {
  count: "How many are sensed.",
  range: "How far the sense reaches.",
  centre: "The offset to their centre.",
  nearest: "The offset to the nearest of them.",
  velocity: "Their mean velocity.",
  push: "The sum of the offsets away from them.",
};

export const AHEAD_HELP: Record<string, string> = {
  count: "1 if anything lies ahead, and otherwise 0.",
  distance: "How far away it is.",
  normal: "The direction straight out of its surface there.",
};

export const OTHER_HELP: Record<string, string> = {
  offset: "The shortest way from the boid to the other.",
  distance: "The distance to the other.",
  velocity: "The other's velocity.",
  heading: "The direction of the other's velocity, with a length of 1.",
  speed: "The other's speed.",
  health: "The other's health.",
  age: "The other's age.",
};

/** By the way that each is called. */
export const FUNCTION_HELP: Record<string, string> = {
  "sum(sense, x)":
    "Adds up x over all that are sensed. In x, the word other stands for each of them in turn.",
  "mean(sense, x)":
    "The mean of x over all that are sensed. In x, the word other stands for each of them in turn.",
  "least(sense, x)": "The smallest x among all that are sensed.",
  "most(sense, x)": "The largest x among all that are sensed.",
  "uniform()": "A random number from 0 up to 1.",
  "gauss()": "A random number with a mean of 0 and a standard deviation of 1.",
  "gaussVec()": "A random vector, each of whose parts is such a number.",
  "vec(x, y)": "Makes a vector. In three dimensions it may take a z too.",
  "length(v)": "The length of a vector.",
  "unit(v)": "The same direction with a length of 1. Of zero it is zero.",
  "dot(a, b)": "The dot product of two vectors.",
  "cross(a, b)": "The number a.x · b.y − a.y · b.x.",
  "crossVec(a, b)": "The cross product as a vector, for three dimensions.",
  "angle(a, b)": "The angle between two vectors, from 0 to π.",
  "limit(v, most)": "Shortens a vector that is longer than most.",
  "rotate(v, angle)": "Turns a vector by so many radians, from x towards y.",
  "turn(v, towards, most)":
    "Turns v towards a direction by at most so many radians, and keeps its length.",
  "min(a, b)": "The smaller of two numbers.",
  "max(a, b)": "The larger of two numbers.",
  "abs(x)": "A number without its sign.",
  "sign(x)": "−1, 0 or 1.",
  "floor(x)": "Rounds down to a whole number.",
  "mod(a, b)": "The remainder of a divided by b, with the sign of b.",
  "sqrt(x)": "The square root.",
  "exp(x)": "e to the power of x.",
  "log(x)": "The natural logarithm.",
  "ln(x)": "The natural logarithm.",
  "pow(x, p)": "x to the power of p, which may also be written x^p.",
  "sin(x)": "The sine of an angle in radians.",
  "cos(x)": "The cosine of an angle in radians.",
  "atan2(y, x)": "The angle of the vector (x, y), from −π to π.",
  "tanh(x)": "The hyperbolic tangent, which runs from −1 to 1.",
  "clamp(x, least, most)": "Holds a number within two bounds.",
  "ramp(x, a, b)": "Goes from 0 at a to 1 at b, and stays there beyond them.",
};
