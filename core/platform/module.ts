import type { EntityClass } from '@mikro-orm/postgresql';
import type { PermissionDefinition } from './access/permissions.js';
import type { RepresentationSource } from './access/representation.js';
import type { Act } from './audit/act.js';
import type { HistorySource } from './audit/history.js';
import type { Vocabulary } from './audit/vocabulary.js';
import type { Migration } from './database/migrate.js';
import type { DocumentKind } from './files/documents.js';
import type { PublicCopy } from './files/public-copies.js';
import type { HookHandler } from './hooks.js';
import type { Invariant } from './invariants.js';
import type { AnyJob } from './jobs/job.js';
import type { Routine } from './jobs/routine.js';
import type { PersonalData } from './looks/personal-data.js';
import type { Registration } from './registry.js';
import type { Dataset } from './reports/dataset.js';
import type { Verifier } from './verification.js';
import type { Opening } from './taxpayer/openings.js';
import type { SearchKind } from './search.js';
import type { SoapService } from './soap.js';

/** All that one subject adds to the installation. */
export interface Module {
  /** What people call its subject, in pt-BR. Its permissions are listed under this. */
  readonly title?: string;
  readonly migrations?: readonly Migration[];
  readonly entities?: readonly EntityClass<object>[];
  readonly resolvers?: readonly (new () => object)[];
  readonly permissions?: readonly PermissionDefinition[];
  /** What its acts, its audited records and their fields are called in histories and in the audit trail. */
  readonly vocabulary?: Vocabulary;
  readonly history?: readonly HistorySource[];
  /** What taxpayers may see and do of it. */
  readonly openings?: readonly Opening[];
  readonly representations?: readonly RepresentationSource[];
  readonly jobs?: readonly AnyJob[];
  readonly routines?: readonly Routine[];
  readonly hooks?: readonly HookHandler[];
  readonly registrations?: readonly Registration[];
  readonly invariants?: readonly Invariant[];
  readonly datasets?: readonly Dataset[];
  readonly documents?: readonly DocumentKind[];
  readonly searches?: readonly SearchKind[];
  readonly personalData?: readonly PersonalData[];
  readonly publicCopies?: readonly PublicCopy[];
  readonly soapServices?: readonly SoapService[];
  readonly verifiers?: readonly Verifier[];
  /** Gives a town what it lacks, and changes nothing that it has. Runs on creation and after each upgrade. */
  readonly prepareTenant?: (act: Act) => Promise<void>;
}
