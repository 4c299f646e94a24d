import { Group, Stack } from '@mantine/core';
import { citar } from '@/admin/pessoas';
import { ehEstabelecida, fatosDasAtividades, regimePorExtenso, TIPOS_DE_EMPRESA } from '@/shared/empresas';
import { date, phone } from '@/shared/format';
import { EnderecoPorExtenso } from '@/shared/iss';
import { useCan } from '@/shared/session';
import { Facts, PageLink } from '@/shared/ui';
import { Autorizacao, Situacao } from './atos';
import type { CadastroDaEmpresaFragment as Empresa } from './cadastro.generated';

function emissaoDe({ autorizadaDesde, situacao }: Empresa): string {
  if (!autorizadaDesde) return 'Não autorizada';
  return situacao === 'ATIVA' ? `Autorizada desde ${date(autorizadaDesde)}` : 'Bloqueada: a inscrição não está ativa';
}

export function Ficha({ empresa }: { empresa: Empresa }) {
  const { contribuinte, contador, crcDoContador, enquadramento, endereco, encerramento, telefone, tipo } = empresa;
  const pessoa = (quem: Empresa['contribuinte']) => <PageLink to={`/contribuintes/${quem.id}`}>{citar(quem)}</PageLink>;
  return (
    <Stack>
      <Facts
        items={[
          { label: 'Contribuinte', value: pessoa(contribuinte), wide: true },
          { label: 'Nome fantasia', value: empresa.nomeFantasia },
          { label: 'Tipo', value: TIPOS_DE_EMPRESA[tipo] },
          { label: 'Início das atividades', value: date(empresa.abertura) },
          { label: 'Fim das atividades', value: encerramento && date(encerramento) },
          { label: 'Regime', value: regimePorExtenso(enquadramento) },
          { label: 'Substituto tributário', value: enquadramento?.substituto ? 'Sim' : 'Não' },
          { label: 'NFS-e', value: ehEstabelecida(tipo) && emissaoDe(empresa) },
          {
            label: 'Endereço',
            value: endereco ? <EnderecoPorExtenso endereco={endereco} /> : 'Não informado',
            wide: true,
          },
          { label: 'E-mail', value: empresa.email },
          { label: 'Telefone', value: telefone && phone(telefone) },
          { label: 'Contador', value: contador && pessoa(contador), wide: true },
          { label: 'CRC', value: crcDoContador },
        ]}
      />
      <Facts items={fatosDasAtividades(empresa)} />
      {useCan()('empresas.alterar') && (
        <Group gap="xs">
          <Autorizacao empresa={empresa} />
          <Situacao empresa={empresa} />
        </Group>
      )}
    </Stack>
  );
}
