import { z } from 'zod';
import { LANGUAGES } from '../messages/phrase';

/** In the order in which they are printed. */
export const PROPOSAL_SECTIONS = [
  'cover',
  'summary',
  'site',
  'diagnosis',
  'options',
  'design',
  'compliance',
  'costs',
  'method',
] as const;
export type ProposalSection = (typeof PROPOSAL_SECTIONS)[number];

export const PAPERS = ['A4', 'Letter'] as const;
export type Paper = (typeof PAPERS)[number];

const line = z.string().max(300).optional();
const paragraphs = z.string().max(50_000).optional();

const partySchema = z.object({
  /** The firm. */
  name: line,
  /** The person. */
  contact: line,
  address: line,
  email: line,
  phone: line,
});

export const proposalSchema = z.object({
  /** In place of the project's name. */
  title: line,
  client: partySchema.prefault({}),
  /** `registration`: with the engineers' council or order. */
  consultant: partySchema.extend({ registration: line, website: line }).prefault({}),
  /** A PNG or JPEG as a `data:` URL. It is checked when printed, so a bad one never locks a project. */
  logo: z.string().optional(),
  reference: z.string().max(60).optional(),
  revision: z.string().max(20).optional(),
  /** YYYY-MM-DD; absent, the day of printing. */
  date: z.iso.date().optional(),
  validityDays: z.number().int().min(1).max(3650).optional(),
  notes: paragraphs,
  terms: paragraphs,
  sections: z.array(z.enum(PROPOSAL_SECTIONS)).default([...PROPOSAL_SECTIONS]),
  paper: z.enum(PAPERS).default('A4'),
  language: z.enum(LANGUAGES).optional(),
});

export type ProposalDetails = z.output<typeof proposalSchema>;
