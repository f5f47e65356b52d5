"""Everything that the linear topic says, in English and German."""
