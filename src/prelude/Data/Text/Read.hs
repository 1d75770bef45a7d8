module Data.Text.Read (Reader, decimal, hexadecimal, signed, rational, double) where

import Data.Char (digitToInt, isDigit, isHexDigit)
import Data.Text (Text)
import qualified Data.Text as Text

type Reader a = Text -> Either String (a, Text)

digitsIn :: Num a => a -> (Char -> Bool) -> String -> Reader a
digitsIn base isValid wanted text = case Text.span isValid text of
  (digits, rest)
    | Text.null digits -> Left ("input does not start with a " ++ wanted)
    | otherwise -> Right (Text.foldl' (\n c -> n * base + fromIntegral (digitToInt c)) 0 digits, rest)

decimal, hexadecimal :: Integral a => Reader a
decimal = digitsIn 10 isDigit "digit"
hexadecimal text = digitsIn 16 isHexDigit "hexadecimal digit" (if hasPrefix then Text.drop 2 text else text)
  where
    hasPrefix = Text.unpack (Text.take 2 text) `elem` ["0x", "0X"]

signed :: Num a => Reader a -> Reader a
signed reader text = case Text.uncons text of
  Just ('-', rest) -> (\(n, later) -> (negate n, later)) <$> reader rest
  Just ('+', rest) -> reader rest
  _ -> reader text

rational :: Fractional a => Reader a
rational = signed $ \text -> do
  (whole, afterWhole) <- decimal text
  let (fraction, afterFraction) = optional "." decimal afterWhole
      places = max 0 (Text.length afterWhole - Text.length afterFraction - 1)
      (power, rest) = optional "eE" (signed decimal) afterFraction
  return (fromRational ((fromInteger whole + fromInteger fraction / 10 ^ places) * 10 ^^ power), rest)
  where
    optional :: String -> Reader Integer -> Text -> (Integer, Text)
    optional marks reader text = case Text.uncons text of
      Just (c, rest) | c `elem` marks, Right found <- reader rest -> found
      _ -> (0, text)

double :: Reader Double
double = rational
