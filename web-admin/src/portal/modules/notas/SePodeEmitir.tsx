import { Alert, Anchor } from '@mantine/core';
import { IconInfoCircle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { EmpresaDoPortal } from '@/portal/empresa';
import { useQuery } from '@/shared/api';
import { ehEstabelecida } from '@/shared/empresas';
import { Loaded, NewButton } from '@/shared/ui';
import { EmitenteDoPortal } from './notas.generated';

export interface Emitente {
  /** The services in its register. */
  readonly itens: readonly string[];
  /** This town's code at the IBGE. */
  readonly municipio: string;
}

interface Props {
  empresa: EmpresaDoPortal;
  children: (emitente: Emitente) => ReactNode;
}

/** Says why a company cannot issue here, in place of a form that would be refused. */
export function SePodeEmitir({ empresa: { id, inicio, tipo, autorizadaDesde, pode }, children }: Props) {
  const podePedir = !autorizadaDesde && ehEstabelecida(tipo) && pode('empresas');
  return (
    <Loaded query={useQuery(EmitenteDoPortal, { id })}>
      {({ empresa, municipio }) => {
        const impedimento = empresa?.impedimentoParaEmitir;
        const itens = empresa?.servicos.map(({ item }) => item) ?? [];
        if (!impedimento) return children({ itens, municipio: municipio.codigoIbge });
        const { mensagem, emissorNacional } = impedimento;
        const title = emissorNacional ? 'Emita no emissor nacional' : 'Esta inscrição não pode emitir notas';
        return (
          <Alert
            color={emissorNacional ? 'blue' : 'yellow'}
            role="note"
            title={title}
            icon={<IconInfoCircle aria-hidden />}
          >
            {mensagem}{' '}
            {!emissorNacional && podePedir && (
              <Anchor component={Link} to={`${inicio}/cadastro`}>
                Pedir a autorização
              </Anchor>
            )}
            {emissorNacional && (
              <Anchor href="https://www.nfse.gov.br/" target="_blank" rel="noreferrer">
                Abrir o emissor nacional
              </Anchor>
            )}
          </Alert>
        );
      }}
    </Loaded>
  );
}

/** One who only takes services here, or only asks for avulsas, is not told what it never wanted. */
export function BotaoDeEmitir({ empresa }: Pick<Props, 'empresa'>) {
  const { tipo, autorizadaDesde, inicio, pode } = empresa;
  if (!pode('emitir_notas') || (!autorizadaDesde && (tipo === 'DE_FORA' || tipo === 'AVULSO'))) return null;
  return (
    <SePodeEmitir empresa={empresa}>
      {() => (
        <NewButton to={`${inicio}/notas/nova`} size="lg" w={{ base: '100%', xs: 'fit-content' }}>
          Emitir nota
        </NewButton>
      )}
    </SePodeEmitir>
  );
}
