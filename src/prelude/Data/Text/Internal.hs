-- | A 'Text' is a JavaScript string without lone surrogates. Offsets count its UTF-16 units.
module Data.Text.Internal where

import GHC.Unicode (toTitle)
import Hasklet.Packed
import Hasklet.Prim (pack#)

newtype Text = Text String#

foreign import prim "stringAppend" append :: Text -> Text -> Text
-- | The offset of a part, looking from an offset onwards, or -1.
foreign import prim "stringFind" offsetOf :: Text -> Text -> Int -> Int
foreign import prim "stringCharacters" characters :: Text -> Int
foreign import prim "stringCompare" difference :: Text -> Text -> Int
foreign import prim "eq" sameText :: Text -> Text -> Bool

-- | Empty unless Unicode gives the character a title case of several, as for ß.
foreign import prim "specialTitle" specialTitle :: Char -> Text

titleCase :: Char -> Text
titleCase c = let special = specialTitle c in if units special > 0 then special else snoc empty (toTitle c)

empty :: Text
empty = Text empty#

-- | Lone surrogates would join into other characters.
scalar :: Char -> Char
scalar c = if c >= '\xd800' && c <= '\xdfff' then '\xfffd' else c

snoc :: Text -> Char -> Text
snoc (Text text) c = Text (snoc# text (scalar c))

pack :: String -> Text
pack text = Text (pack# (map scalar text))

unpack :: Text -> String
unpack (Text text) = unpack# text

units :: Text -> Int
units (Text text) = units# text

charAt :: Text -> Int -> Char
charAt (Text text) at = charAt# text at

-- | The offsets of the next and of the previous character.
after, before :: Text -> Int -> Int
after text at = if charAt text at > '\xffff' then at + 2 else at + 1
before text at = if at >= 2 && charAt text (at - 2) > '\xffff' then at - 2 else at - 1

slice :: Text -> Int -> Int -> Text
slice (Text text) start end = Text (slice# text start end)

upTo, from :: Text -> Int -> Text
upTo text end = slice text 0 end
from text start = slice text start (units text)

cutAt :: Text -> Int -> (Text, Text)
cutAt text !at = (upTo text at, from text at)

-- | The offset where a run of characters that pass a test stops, going forwards or backwards from an offset.
{-# INLINE skipWhile #-}
skipWhile :: (Char -> Bool) -> Text -> Int -> Int
skipWhile test text = go
  where
    go !at = if at < units text && test (charAt text at) then go (after text at) else at

{-# INLINE skipBackWhile #-}
skipBackWhile :: (Char -> Bool) -> Text -> Int -> Int
skipBackWhile test text = go
  where
    go !at = if at > 0 && test (charAt text (before text at)) then go (before text at) else at

-- | The offset so many characters from the start, or from the end.
offsetFromStart, offsetFromEnd :: Int -> Text -> Int
offsetFromStart count text = go count 0
  where
    go left !at = if left > 0 && at < units text then go (left - 1) (after text at) else at
offsetFromEnd count text = go count (units text)
  where
    go left !at = if left > 0 && at > 0 then go (left - 1) (before text at) else at

-- | Where a part occurs without overlapping itself. The name is that of the function to blame for an empty part.
occurrences :: String -> Text -> Text -> [Int]
occurrences function part text = if units part == 0 then emptyInput function else go 0
  where
    go start = let at = offsetOf text part start in if at < 0 then [] else at : go (at + units part)

emptyInput :: String -> a
emptyInput function = error ("Data.Text." ++ function ++ ": empty input")

streamError :: String -> String -> a
streamError function message = error ("Data.Text.Internal.Fusion.Common." ++ function ++ ": " ++ message)

-- | For a function that needs at least one character.
unpackSome :: String -> Text -> String
unpackSome function text = if units text == 0 then streamError function "Internal error" else unpack text

-- | The offset of every character, and of the end.
boundaries :: Text -> [Int]
boundaries text = go 0
  where
    go at = at : if at < units text then go (after text at) else []
