module Data.Char
  ( Char, module GHC.Unicode, isLetter, isMark, isNumber, isSeparator, digitToInt, intToDigit, ord, chr
  , showLitChar, lexLitChar, readLitChar
  ) where

import GHC.Base (ord)
import GHC.Char (chr)
import GHC.Read (lexLitChar, readLitChar)
import GHC.Show (intToDigit, showLitChar)
import GHC.Unicode

deriving instance Read GeneralCategory

isLetter, isMark, isNumber, isSeparator :: Char -> Bool
isLetter c = isAlpha c
isMark c = generalCategory c `elem` [NonSpacingMark, SpacingCombiningMark, EnclosingMark]
isNumber c = generalCategory c `elem` [DecimalNumber, LetterNumber, OtherNumber]
isSeparator c = generalCategory c `elem` [Space, LineSeparator, ParagraphSeparator]

digitToInt :: Char -> Int
digitToInt c
  | isDigit c = ord c - ord '0'
  | isHexDigit c = ord (toLower c) - ord 'a' + 10
  | otherwise = errorWithoutStackTrace ("Char.digitToInt: not a digit " ++ show c)
