import type { ObjectType } from '../../git/formats/git-object.js'
import type { Identity } from '../../git/formats/identity.js'

/** The facts about an object that a listing can print or sort by. */
export interface ObjectFacts {
  id: string
  type: ObjectType | undefined
  message: string
  signature?: string
  /** The name inside a tag object. */
  name?: string
  /** What a tag object itself names, which may be another tag. */
  target?: string
  targetType?: ObjectType
  /** The object's length in bytes. */
  size?: () => number
  tagger?: Identity | undefined
  author?: Identity
  committer?: Identity
}
