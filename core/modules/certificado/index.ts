import { shown, STAFF, type Module } from '../../platform/index.js';
import { TROCAR_CERTIFICADO, VER_CERTIFICADO } from './certificado.js';
import { certificadoMigration } from './certificado.migration.js';
import { CertificadoResolver } from './certificado.resolver.js';

export { certificadoDeExemplo, darCertificadoDeExemplo } from './certificado-de-exemplo.js';
export {
  certificadoDoMunicipio,
  certificadoInstalado,
  guardarCertificado,
  type CertificadoDoMunicipio,
} from './certificado.js';
export { instalarCertificado } from './instalar-certificado.js';

/** The town's own certificate, which signs its notes and documents, and identifies it to the national repository. */
export const certificadoDigital: Module = {
  title: 'Certificado digital',
  migrations: [certificadoMigration],
  resolvers: [CertificadoResolver],
  permissions: [
    { codigo: VER_CERTIFICADO, descricao: 'Ver o certificado do município e as autoridades aceitas', papeis: STAFF },
    { codigo: TROCAR_CERTIFICADO, descricao: 'Trocar o certificado digital do município', papeis: [] },
  ],
  vocabulary: {
    acts: { instalarCertificadoDoMunicipio: 'Instalação do certificado do município' },
    records: {
      certificado_do_municipio: {
        label: 'Certificado do município',
        fields: {
          titular: ['Titular', shown.text],
          emissor: ['Emissor', shown.text],
          venceEm: 'Vencimento',
          impressaoDigital: ['Impressão digital', shown.text],
          deExemplo: 'De exemplo',
        },
      },
    },
  },
};
