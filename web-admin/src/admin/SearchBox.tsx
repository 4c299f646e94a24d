import { useNavigate } from 'react-router';
import { SearchInput } from '@/shared/ui';

export function SearchBox() {
  const navigate = useNavigate();
  const search = (busca: string) => void navigate(`/contribuintes?${String(new URLSearchParams({ busca }))}`);
  return <SearchInput label="Buscar" value="" maw="none" onChange={search} />;
}
