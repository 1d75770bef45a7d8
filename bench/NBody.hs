-- A gravitational simulation with records of Doubles.
-- Arguments: 10000
import System.Environment (getArgs)

data Vec = Vec Double Double Double

data Body = Body {name :: Int, mass :: Double, position :: Vec, velocity :: Vec}

add, sub :: Vec -> Vec -> Vec
add (Vec a b c) (Vec x y z) = Vec (a + x) (b + y) (c + z)
sub (Vec a b c) (Vec x y z) = Vec (a - x) (b - y) (c - z)

scale :: Double -> Vec -> Vec
scale k (Vec x y z) = Vec (k * x) (k * y) (k * z)

norm :: Vec -> Double
norm (Vec x y z) = sqrt (x * x + y * y + z * z)

acceleration :: [Body] -> Body -> Vec
acceleration bodies b = foldr add (Vec 0 0 0) [pull o | o <- bodies, name o /= name b]
  where
    pull o = let d = position o `sub` position b in scale (mass o / norm d ^ 3) d

step :: Double -> [Body] -> [Body]
step dt bodies = map move bodies
  where
    move b =
      let v = velocity b `add` scale dt (acceleration bodies b)
       in b {velocity = v, position = position b `add` scale dt v}

energy :: [Body] -> Double
energy bodies = kinetic - potential
  where
    kinetic = sum [0.5 * mass b * norm (velocity b) ^ 2 | b <- bodies]
    potential = sum [mass a * mass b / norm (position a `sub` position b) | a <- bodies, b <- bodies, name a < name b]

system :: [Body]
system = Body 0 1000 (Vec 0 0 0) (Vec 0 0 0) : map planet [1 .. 4]
  where
    planet i = let r = 10 * fromIntegral i in Body i 0.1 (Vec r 0 (r / 50)) (Vec 0 (sqrt (1000 / r)) 0)

main :: IO ()
main = do
  [arg] <- getArgs
  let final = iterate (step 0.01) system !! read arg
  print (round (energy system * 1e6), round (energy final * 1e6))
  print [round (norm (position b) * 1000) | b <- final]
