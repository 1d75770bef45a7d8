-- Nested IO loops over IORefs, with a line of output for each round.
import Control.Monad
import Data.IORef

main :: IO ()
main = do
  total <- newIORef (0 :: Int)
  hits <- newIORef (0 :: Int)
  forM_ [1 .. 1500] $ \i -> do
    forM_ [1 .. 1500] $ \j -> do
      modifyIORef' total (\t -> (t + i * j) `mod` 1000003)
      when (gcd i j == 1) $ modifyIORef' hits (+ 1)
    when (i `mod` 500 == 0) $ readIORef total >>= print
  readIORef hits >>= print
