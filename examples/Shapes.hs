-- `area` has no equation for triangles. Check it with -Wincomplete-patterns.

data Shape = Circle Double | Square Double | Triangle Double Double
  deriving (Show)

area :: Shape -> Double
area (Circle radius) = pi * radius * radius
area (Square side) = side * side

main :: IO ()
main = mapM_ (print . area) [Circle 1, Square 2]
