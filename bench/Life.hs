-- The Game of Life on lists of lists, and the Mandelbrot set with a user-defined Num instance.
data Complex = Complex Double Double

instance Num Complex where
  Complex a b + Complex c d = Complex (a + c) (b + d)
  Complex a b * Complex c d = Complex (a * c - b * d) (a * d + b * c)
  negate (Complex a b) = Complex (-a) (-b)
  fromInteger n = Complex (fromInteger n) 0
  abs = undefined
  signum = undefined

escapes :: Complex -> Int
escapes c = length (takeWhile small (take 100 (iterate (\z -> z * z + c) 0)))
  where
    small (Complex a b) = a * a + b * b < 4

step :: [[Bool]] -> [[Bool]]
step grid = [[rule (at x y) (around x y) | x <- [0 .. 29]] | y <- [0 .. 29]]
  where
    at x y = grid !! (y `mod` 30) !! (x `mod` 30)
    around x y = length (filter id [at (x + dx) (y + dy) | dx <- [-1, 0, 1], dy <- [-1, 0, 1], (dx, dy) /= (0, 0)])
    rule alive n = n == 3 || (alive && n == 2)

main :: IO ()
main = do
  print (sum [escapes (Complex (x / 60) (y / 60)) | x <- [-120 .. 40], y <- [-60 .. 60]])
  let start = [[(x * x + 3 * y * x + y) `mod` 5 < 2 | x <- [0 .. 29]] | y <- [0 .. 29 :: Int]]
  print (sum (map (length . filter id . concat) (take 100 (iterate step start))))
