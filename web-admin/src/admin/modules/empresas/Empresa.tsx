import { Button } from '@mantine/core';
import { IconPencil } from '@tabler/icons-react';
import { Link, useParams } from 'react-router';
import { Abas } from '@/admin/Abas';
import { AvisosDoCadastro } from '@/admin/AvisosDoCadastro';
import { LinhaDoTempo } from '@/admin/historico';
import { documentoDe } from '@/admin/pessoas';
import { Registro } from '@/admin/Registro';
import { abasDaEmpresa } from '@/admin/slots';
import { useList, useQuery } from '@/shared/api';
import { Faturamento, SITUACOES_DA_EMPRESA } from '@/shared/empresas';
import { useSlot } from '@/shared/modules';
import { useCan } from '@/shared/session';
import { Page, Status } from '@/shared/ui';
import { Beneficios } from './Beneficios';
import { HistoricoDaEmpresa, VerCadastroDaEmpresa, type CadastroDaEmpresaFragment } from './cadastro.generated';
import { Ficha } from './Ficha';
import { Regimes } from './Regimes';
import { Socios } from './Socios';

const AJUDA = [
  'Só emite NFS-e a inscrição ativa e autorizada, e só dos serviços do seu cadastro. Os débitos e as certidões ficam na página do contribuinte.',
  'O que se muda aqui, mesmo com data passada, não reescreve as notas já emitidas. Para corrigir uma, cancele-a ou substitua-a.',
];

function Historico({ id }: { id: string }) {
  return <LinhaDoTempo id={id} list={useList(HistoricoDaEmpresa, { id }, ({ empresa }) => empresa?.historico)} />;
}

function Pagina({ empresa }: { empresa: CadastroDaEmpresaFragment }) {
  const { id, contribuinte, inscricao, situacao, tipo, enquadramentos } = empresa;
  const deOutros = useSlot(abasDaEmpresa).map(({ Component, ...aba }) => ({
    ...aba,
    content: <Component empresaId={id} />,
  }));
  const faturamento = {
    label: 'Faturamento',
    order: 56,
    permission: 'empresas.enquadrar',
    content: <Faturamento empresaId={id} />,
  };
  return (
    <Page
      title={contribuinte.nome}
      subtitle={
        <>
          <Status of={SITUACOES_DA_EMPRESA[situacao]} /> Inscrição {inscricao} · {documentoDe(contribuinte)}
        </>
      }
      back={{ to: '/empresas', label: 'Empresas' }}
      help={AJUDA}
      actions={
        useCan()('empresas.alterar') && (
          <Button
            component={Link}
            to={`/empresas/${id}/editar`}
            variant="default"
            leftSection={<IconPencil size={18} stroke={1.6} aria-hidden />}
          >
            Editar
          </Button>
        )
      }
    >
      <AvisosDoCadastro empresaId={id} />
      <Abas
        abas={[
          { label: 'Cadastro', order: 0, content: <Ficha empresa={empresa} /> },
          { label: 'Regime', order: 54, content: <Regimes empresa={empresa} /> },
          { label: 'Benefícios', order: 55, content: <Beneficios empresa={empresa} /> },
          ...(enquadramentos.some(({ regime }) => regime === 'SIMPLES') ? [faturamento] : []),
          ...(tipo === 'AUTONOMO' ? [] : [{ label: 'Sócios', order: 57, content: <Socios empresa={empresa} /> }]),
          { label: 'Histórico', order: 100, permission: 'autoria.ler', content: <Historico id={id} /> },
          ...deOutros,
        ]}
      />
    </Page>
  );
}

export default function Empresa() {
  const { id = '' } = useParams();
  return (
    <Registro
      query={useQuery(VerCadastroDaEmpresa, { id })}
      pick={({ empresa }) => empresa}
      titulos={['Empresa', 'Inscrição não encontrada']}
    >
      {(empresa) => <Pagina empresa={empresa} />}
    </Registro>
  );
}
