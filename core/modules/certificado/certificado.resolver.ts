import { Ctx, Resolver } from 'type-graphql';
import {
  commonName,
  field,
  INHERITED,
  input,
  inputArg,
  InstanteScalar,
  limitRate,
  mutation,
  output,
  payloadOf,
  query,
  trustOf,
  type Context,
  type RateLimit,
} from '../../platform/index.js';
import { certificadoGuardado, fichaDe, TROCAR_CERTIFICADO, VER_CERTIFICADO } from './certificado.js';
import { instalarCertificado } from './instalar-certificado.js';

const AVISO_MS = 30 * 86_400_000;

/** For the whole town, since opening a file may take seconds of a core. */
const ENVIOS: RateLimit = { name: 'certificado.envios', max: 10, minutes: 15 };

@output('Um certificado digital.', INHERITED)
class CertificadoAceito {
  @field(() => String, 'De quem é.')
  titular!: string;

  @field(() => String, 'Quem o emitiu.')
  emissor!: string;

  @field(() => InstanteScalar, 'Quando deixa de valer.')
  venceEm!: Date;

  @field(() => String, 'O seu SHA-256.')
  impressaoDigital!: string;
}

@output('O certificado A1 com que o município assina notas e documentos.', VER_CERTIFICADO)
class CertificadoDoMunicipio {
  @field(() => String, 'De quem é.')
  titular!: string;

  @field(() => String, 'Quem o emitiu.')
  emissor!: string;

  @field(() => InstanteScalar, 'Quando deixa de valer.')
  venceEm!: Date;

  @field(() => Boolean, 'Se já venceu.')
  vencido!: boolean;

  @field(() => Boolean, 'Se vence em até 30 dias, ou já venceu.')
  vencendo!: boolean;

  @field(() => String, 'O seu SHA-256.')
  impressaoDigital!: string;

  @field(() => Boolean, 'Se é o que o Erário gerou para testes, sem validade jurídica.')
  deExemplo!: boolean;

  @field(() => InstanteScalar, 'Quando foi instalado.')
  instaladoEm!: Date;
}

@input('Um certificado A1 do município.')
class InstalarCertificadoDoMunicipioInput {
  @field(() => String, 'O arquivo .pfx ou .p12, em base64.')
  arquivo!: string;

  @field(() => String, 'A senha que o abre. Não é guardada.')
  senha!: string;
}

const CertificadoPayload = payloadOf('InstalarCertificadoDoMunicipio', 'certificado', () => CertificadoDoMunicipio);

@Resolver()
export class CertificadoResolver {
  @query(() => CertificadoDoMunicipio, VER_CERTIFICADO, 'O certificado do município, se há um.', { nullable: true })
  async certificadoDoMunicipio(@Ctx() context: Context): Promise<CertificadoDoMunicipio | null> {
    const tx = await context.tx();
    const guardado = await certificadoGuardado(tx);
    if (!guardado) return null;
    const ficha = fichaDe(guardado);
    const faltam = ficha.venceEm.getTime() - tx.agora.getTime();
    return { ...ficha, instaladoEm: guardado.instaladoEm, vencido: faltam <= 0, vencendo: faltam <= AVISO_MS };
  }

  @query(
    () => [CertificadoAceito],
    VER_CERTIFICADO,
    'As raízes e autoridades em que o município confia, nas assinaturas.',
  )
  async autoridadesAceitas(@Ctx() { session }: Context): Promise<CertificadoAceito[]> {
    return (await trustOf(session)).certificates.map(({ subject, issuer, validTo, fingerprint256 }) => ({
      titular: commonName(subject),
      emissor: commonName(issuer),
      venceEm: new Date(validTo),
      impressaoDigital: fingerprint256,
    }));
  }

  @mutation(() => CertificadoPayload, TROCAR_CERTIFICADO, 'Instala o certificado do município, no lugar do anterior.')
  async instalarCertificadoDoMunicipio(
    @Ctx() context: Context,
    @inputArg(() => InstalarCertificadoDoMunicipioInput) { arquivo, senha }: InstalarCertificadoDoMunicipioInput,
  ) {
    await limitRate(context.session, ENVIOS, context.session.tenant.id);
    // The act is told nothing of the request, so nothing of it can be recorded.
    await context.act('instalarCertificadoDoMunicipio', {}, (act) =>
      instalarCertificado(act, Buffer.from(arquivo, 'base64'), senha),
    );
    return { certificado: await this.certificadoDoMunicipio(context) };
  }
}
