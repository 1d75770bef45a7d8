-- | The SplitMix generator of Steele, Lea and Flood (2014), with the constants that make it give the numbers of the
-- @splitmix@ package.
module System.Random.SplitMix (SMGen, mkSMGen, nextWord, splitSMGen) where

import Data.Bits

-- | A seed, and the odd step by which it advances.
data SMGen = SMGen !Word !Word deriving (Eq, Show)

mkSMGen :: Word -> SMGen
mkSMGen seed = SMGen (mixSeed seed) (mixStep (seed + 0x9e3779b97f4a7c15))

nextWord :: SMGen -> (Word, SMGen)
nextWord (SMGen seed step) = let !advanced = seed + step in (mixSeed advanced, SMGen advanced step)

splitSMGen :: SMGen -> (SMGen, SMGen)
splitSMGen (SMGen seed step) = (SMGen twice step, SMGen (mixSeed once) (mixStep twice))
  where
    once = seed + step
    twice = once + step

stir :: Int -> Word -> Word
stir places w = w `xor` (w `unsafeShiftR` places)

mixSeed :: Word -> Word
mixSeed w = stir 33 (stir 33 (stir 33 w * 0xff51afd7ed558ccd) * 0xc4ceb9fe1a85ec53)

-- | A step whose bits seldom change from one to the next would give poor numbers.
mixStep :: Word -> Word
mixStep w = if popCount (stir 1 step) >= 24 then step else step `xor` 0xaaaaaaaaaaaaaaaa
  where
    step = stir 31 (stir 27 (stir 30 w * 0xbf58476d1ce4e5b9) * 0x94d049bb133111eb) .|. 1
