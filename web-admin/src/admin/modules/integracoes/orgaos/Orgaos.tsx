import { Group, SimpleGrid } from '@mantine/core';
import { IconBuildingCommunity } from '@tabler/icons-react';
import { useState } from 'react';
import { useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { count, instant } from '@/shared/format';
import { CodigoCopiavel } from '@/shared/pagamento/CodigoCopiavel';
import { useCan } from '@/shared/session';
import { town } from '@/shared/town';
import { DataTable, DialogButton, Empty, Facts, Loaded, NewButton, Page, PageLink, Section, Status } from '@/shared/ui';
import { NovaReceita } from '../../legislacao/tributos/ReceitasProprias';
import { FormularioDeOrgao, TokenDoOrgao } from './FormularioDeOrgao';
import { ListarOrgaos, TrocarTokenDoOrgao, type DadosDoOrgaoFragment } from './orgaos.generated';

const AJUDA = [
  'Um órgão é uma secretaria ou autarquia cujo sistema pede guias e pergunta se foram pagas, pelo EmiteDarWS. Entregue a quem cuida dele os endereços desta página, o código, o token e os códigos das receitas.',
  'Cada guia pedida é um débito de quem a paga, sem multa nem juros, a menos que uma regra de encargo nomeie a sua receita. Vencida, impede a certidão negativa até ser paga ou cancelada. Se ela só vale para quem quiser o serviço, diga em quantos dias depois do vencimento cancelá-la.',
];

const SERVICOS = { emissão: 'DocumentoArrecadacaoWS', consulta: 'ConsultaDocumentoArrecadacaoWS' };

function Acoes({ orgao }: { orgao: DadosDoOrgaoFragment }) {
  const trocar = useMutation(TrocarTokenDoOrgao);
  const [token, setToken] = useState<string | null>(null);
  return (
    <Group gap="xs">
      <DialogButton dialog={(fechar) => <FormularioDeOrgao orgao={orgao} onClose={fechar} />}>Alterar</DialogButton>
      <Confirm
        label="Trocar o token"
        title="Trocar o token"
        size="sm"
        variant="default"
        done="Token trocado."
        action={async () => setToken((await trocar({ input: { id: orgao.id } })).trocarTokenDoOrgao.token)}
      >
        O token atual deixa de valer agora. Os pedidos de {orgao.nome} serão recusados até que o seu sistema use o novo.
      </Confirm>
      {token && <TokenDoOrgao segredo={token} onClose={() => setToken(null)} />}
    </Group>
  );
}

function Orgao({ orgao }: { orgao: DadosDoOrgaoFragment }) {
  const { id, codigo, nome, ativo, receitas, tokenGeradoEm } = orgao;
  const gerencia = useCan()('orgaos.gerenciar');
  return (
    <Section title={nome} actions={gerencia && <Acoes orgao={orgao} />}>
      <Facts
        items={[
          { label: 'Código', value: codigo },
          { label: 'Situação', value: <Status of={ativo ? ['Ativo', 'green'] : ['Desativado', 'gray']} /> },
          { label: 'Token gerado em', value: instant(tokenGeradoEm) },
          { label: 'Guias', value: <PageLink to={`/documentos-de-orgaos?orgao=${id}`}>Ver as que pediu</PageLink> },
        ]}
      />
      <DataTable
        label={`Receitas de ${nome}`}
        rows={receitas}
        rowKey={(receita) => receita.codigo}
        columns={[
          { label: 'Código', kind: 'code', value: (receita) => receita.codigo },
          { label: 'Entra como', value: ({ receita, deVeiculo }) => receita.nome + (deVeiculo ? ' (de veículo)' : '') },
          {
            label: 'Sem pagamento',
            value: ({ diasParaCancelar: dias }) =>
              dias ? `É cancelada ${count(dias, 'dia', 'dias')} após o vencimento` : 'Continua devida',
          },
        ]}
        empty={<Empty title="Nenhuma receita: os seus pedidos de guia são recusados" />}
      />
    </Section>
  );
}

export default function Orgaos() {
  const [criando, setCriando] = useState(false);
  const query = useQuery(ListarOrgaos, {});
  const gerencia = useCan()('orgaos.gerenciar');
  return (
    <Page
      title="Órgãos"
      subtitle="Os sistemas que pedem guias ao município"
      help={AJUDA}
      actions={
        gerencia && (
          <>
            <NovaReceita />
            <NewButton onClick={() => setCriando(true)}>Novo órgão</NewButton>
          </>
        )
      }
    >
      <Loaded query={query}>
        {({ orgaos }) =>
          orgaos.length > 0 ? (
            orgaos.map((orgao) => <Orgao key={orgao.id} orgao={orgao} />)
          ) : (
            <Empty icon={IconBuildingCommunity} title="Nenhum órgão">
              Cadastre um quando o sistema de uma secretaria precisar emitir guias.
            </Empty>
          )
        }
      </Loaded>
      <Section title="Endereços do serviço">
        <SimpleGrid cols={{ md: 2 }}>
          {Object.entries(SERVICOS).map(([nome, servico]) => (
            <CodigoCopiavel
              key={servico}
              variant="default"
              label={`Copiar o endereço da ${nome}`}
              codigo={`${location.origin}/t/${town.slug}/ws/${servico}?wsdl`}
            />
          ))}
        </SimpleGrid>
      </Section>
      {criando && <FormularioDeOrgao onClose={() => setCriando(false)} />}
    </Page>
  );
}
